#pragma once

#include "output.h"

#include <grasp/core/table.h>

#include <fstream>

namespace grasp::cli {

/// A file's stream, or standard input's for `-`. A file that cannot be read throws an error that says why.
class InputFile {
public:
    explicit InputFile(const std::string& path);

    [[nodiscard]] std::istream& stream();

private:
    std::ifstream file_;
};

[[nodiscard]] std::string readBytes(const std::string& path);
/// Decoded to UTF-8.
[[nodiscard]] std::string readText(const std::string& path);

/// Prints `answer(argument)`, or for `-` one answer for each line of standard input.
/// A bad line gives a message and an empty line, and the rest go on.
/// With more than one thread, lines that have already arrived are answered side by side, and printed in order.
Status answerEach(const std::string& argument, const std::function<std::string(const Source&)>& answer,
                  unsigned threads = 1);

void declareTableOptions(Command& command, TableOptions& options);
void sayNotes(std::string_view path, const std::vector<std::string>& notes);

} // namespace grasp::cli
