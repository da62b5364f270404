#pragma once

#include "command.h"

#include <grasp/core/error.h>
#include <grasp/core/job_control.h>

#include <nlohmann/json.hpp>

namespace grasp::cli {

using Json = nlohmann::ordered_json;

void print(std::string_view text);
void printLine(std::string_view text);
[[nodiscard]] std::string toText(const Json& json);
/// Rows of cells in columns, set flush left.
[[nodiscard]] std::string aligned(const std::vector<std::vector<std::string>>& rows);
/// Flushes, and throws if anything could not be written.
void finishOutput();

/// A line on standard error.
void say(std::string_view message);
/// Says the error, and gives the exit status that goes with it.
Status report(const Error& error);
/// Says so and ends the program at once, from any thread.
[[noreturn]] void exitForLackOfMemory();

/// What a thread printed and said, kept until its turn comes.
class Transcript {
public:
    /// Runs `work`, and keeps whatever this thread prints or says meanwhile.
    void record(const std::function<void()>& work);
    void add(std::string_view text, bool isMessage);
    void replay() const;

private:
    struct Piece {
        std::string text;
        bool isMessage = false;
    };

    std::vector<Piece> pieces_;
};

/// A text that messages can point into.
struct Source {
    std::string_view text;
    /// A file or an option, where that needs saying.
    std::string_view name{};
    std::size_t firstLine = 1;

    /// The sentence with its line and column, then that line with a caret under the place.
    [[nodiscard]] std::string located(std::string_view sentence, const Place& place) const;

    /// Runs `work`, and adds the place in this text to any error.
    template <typename Work>
    [[nodiscard]] auto read(Work work) const
    {
        try {
            return work();
        } catch (const Error& error) {
            throw Error(error.kind(), located(error.what(), error.place()));
        }
    }
};

/// `--json`, which every command has, and `--threads`, which the heavy ones have.
struct CommonOptions {
    bool json = false;
    std::size_t threads = 0;

    void declare(Command& command, bool heavy = false);
    /// Shows progress if standard error is a terminal and the work takes a while.
    [[nodiscard]] JobControl control() const;
};

} // namespace grasp::cli
