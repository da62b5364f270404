#include "output.h"

#include "heap.h"

#include <bit>
#include <chrono>
#include <climits>
#include <cstdio>
#include <cstring>
#include <mutex>

namespace grasp::cli {
namespace {

/// Where this thread's output goes for the time being, if not out.
Transcript*& openTranscript()
{
    thread_local Transcript* open = nullptr;
    return open;
}

bool startsCharacter(char byte)
{
    return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
}

std::size_t charactersIn(std::string_view text)
{
    return static_cast<std::size_t>(std::ranges::count_if(text, startsCharacter));
}

/// The text with a question mark for U+FFFD and for what is not UTF-8, and a space for a control character.
std::string printable(std::string_view text)
{
    std::string shown;
    while (!text.empty()) {
        const auto lead = static_cast<unsigned char>(text.front());
        const auto size =
            static_cast<std::size_t>(std::find_if(text.begin() + 1, text.end(), startsCharacter) - text.begin());
        const auto announced = static_cast<std::size_t>(std::countl_one(lead));
        const bool sound = size == 1 ? announced == 0 : announced == size && size <= 4 && lead > 0xC1;
        const std::string_view character = text.substr(0, size);
        if (lead < ' ') {
            shown += ' ';
        } else {
            shown += sound && character != "\uFFFD" ? character : "?";
        }
        text.remove_prefix(size);
    }
    return shown;
}

[[noreturn]] void failToWrite()
{
    if (errno == EPIPE) {
        std::_Exit(0);
    }
    throw Error(ErrorKind::Domain, std::string("the output cannot be written: ") + std::strerror(errno));
}

/// A percentage that overwrites itself, and is wiped when the work ends.
class ProgressLine {
public:
    ProgressLine() = default;
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine()
    {
        if (shown_) {
            std::fputs("\r     \r", stderr);
        }
    }

    void show(double fraction)
    {
        if (const auto now = std::chrono::steady_clock::now(); now > due_) {
            due_ = now + std::chrono::milliseconds(200);
            shown_ = true;
            std::fprintf(stderr, "%3d%%\r", static_cast<int>(100 * fraction));
        }
    }

private:
    std::chrono::steady_clock::time_point due_ = std::chrono::steady_clock::now() + std::chrono::seconds(1);
    bool shown_ = false;
};

} // namespace

void Transcript::record(const std::function<void()>& work)
{
    openTranscript() = this;
    try {
        work();
    } catch (...) {
        openTranscript() = nullptr;
        throw;
    }
    openTranscript() = nullptr;
}

void Transcript::add(std::string_view text, bool isMessage)
{
    if (isMessage || pieces_.empty() || pieces_.back().isMessage) {
        pieces_.push_back({{}, isMessage});
    }
    pieces_.back().text += text;
}

void Transcript::replay() const
{
    for (const auto& [text, isMessage] : pieces_) {
        (isMessage ? say : print)(text);
    }
}

void print(std::string_view text)
{
    if (Transcript* transcript = openTranscript()) {
        transcript->add(text, false);
        return;
    }
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) {
        failToWrite();
    }
}

void printLine(std::string_view text)
{
    print(text);
    print("\n");
}

std::string toText(const Json& json)
{
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string aligned(const std::vector<std::vector<std::string>>& rows)
{
    constexpr std::size_t widest = 24;
    std::vector<std::size_t> widths(rows.front().size());
    for (const std::vector<std::string>& row : rows) {
        std::ranges::transform(row, widths, widths.begin(), [=](const std::string& cell, std::size_t width) {
            return std::max(width, std::min(cell.size(), widest));
        });
    }
    std::string text;
    for (const std::vector<std::string>& row : rows) {
        text.append(text.empty() ? "" : "\n");
        for (std::size_t k = 0; k < row.size(); ++k) {
            text.append(row[k]).append(2 + widths[k] - std::min(widths[k], row[k].size()), ' ');
        }
        text.resize(text.find_last_not_of(' ') + 1);
    }
    return text;
}

void finishOutput()
{
    if (std::fflush(stdout) != 0) {
        failToWrite();
    }
}

void say(std::string_view message)
{
    if (Transcript* transcript = openTranscript()) {
        transcript->add(message, true);
        return;
    }
    std::fflush(stdout);
    std::fputs(std::string("grasp-cli: ").append(message).append("\n").c_str(), stderr);
}

Status report(const Error& error)
{
    say(error.what());
    return error.kind() == ErrorKind::Limit ? Status::LimitPassed : Status::BadInput;
}

void exitForLackOfMemory()
{
    // Only the first thread to come here speaks, and it allocates nothing.
    static std::mutex speaker;
    const std::scoped_lock lock(speaker);
    std::fflush(stdout);
    std::fputs("grasp-cli: there is not enough memory\n", stderr);
    std::_Exit(static_cast<int>(Status::LimitPassed));
}

std::string Source::located(std::string_view sentence, const Place& place) const
{
    std::string message = name.empty() ? "" : std::string(name) + ": ";
    if (!place.span || place.cell) {
        return message.append(firstLine > 1 ? "line " + std::to_string(firstLine) + ": " : "").append(sentence);
    }
    constexpr std::size_t context = 60;
    const std::size_t begin = std::min<std::size_t>(place.span->begin, text.size());
    const std::size_t lineStart = text.substr(0, begin).rfind('\n') + 1;
    std::string_view before = text.substr(lineStart, begin - lineStart);
    std::string_view after = text.substr(begin, text.find('\n', begin) - begin);
    message += "line " + std::to_string(firstLine + std::ranges::count(text.substr(0, begin), '\n')) + ", column " +
               std::to_string(charactersIn(before) + 1) + ": ";
    while (before.size() > context || (!before.empty() && !startsCharacter(before[0]))) {
        before.remove_prefix(1);
    }
    std::size_t kept = std::min(after.size(), context);
    while (kept < after.size() && !startsCharacter(after[kept])) {
        ++kept;
    }
    after = after.substr(0, kept);
    const std::string excerpt = printable(before) + printable(after);
    const std::size_t marked = std::max<std::size_t>(charactersIn(after.substr(0, place.span->size())), 1);
    return message.append(sentence)
        .append("\n  " + excerpt + "\n  ")
        .append(charactersIn(before), ' ')
        .append("^")
        .append(marked - 1, '~');
}

void CommonOptions::declare(Command& command, bool heavy)
{
    command.flag("--json", "Write the result as JSON", json);
    if (heavy) {
        command.number("--threads", "Worker threads; by default one for each core", threads, 1);
    }
}

JobControl CommonOptions::control() const
{
    JobControl control{.threads = static_cast<unsigned>(std::min<std::size_t>(threads, UINT_MAX))};
    control.threads = std::min(control.threadCount(), affordableThreads());
    if (errorsGoToTerminal()) {
        control.progress = [line = std::make_shared<ProgressLine>()](double fraction) { line->show(fraction); };
    }
    return control;
}

} // namespace grasp::cli
