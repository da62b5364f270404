#include "input.h"

#include <grasp/core/decoding.h>
#include <grasp/core/limits.h>
#include <grasp/core/parallel.h>

#include <cstring>
#include <filesystem>
#include <iostream>
#include <numeric>
#include <sstream>

namespace grasp::cli {

namespace {

using Answer = std::function<std::string(const Source&)>;

/// The next line, and those that follow it without waiting. None at the end.
std::vector<std::string> linesAtHand(std::istream& input)
{
    constexpr std::size_t enoughBytes = 1U << 18U;
    std::vector<std::string> lines;
    std::size_t bytes = 0;
    std::string block;
    while (bytes < enoughBytes && (lines.empty() || input.rdbuf()->in_avail() > 0) && std::getline(input, block)) {
        const std::string decoded = decodeText(block).text + (block.ends_with('\r') ? "" : "\n");
        bytes += decoded.size();
        for (std::size_t start = 0; start < decoded.size(); start += lines.back().size() + 1) {
            lines.push_back(decoded.substr(start, decoded.find('\n', start) - start));
        }
    }
    return lines;
}

Status answerLine(const Source& line, const Answer& answer)
{
    try {
        const bool blank = line.text.find_first_not_of(" \t") == std::string::npos;
        printLine(blank ? "" : line.read([&] { return answer(line); }));
        return Status::Done;
    } catch (const Error& error) {
        printLine("");
        return report(error);
    }
}

/// Bad input outweighs a limit.
Status worseOf(Status one, Status other)
{
    return one == Status::BadInput || other == Status::Done ? one : other;
}

Status answerLines(std::span<const std::string> lines, std::size_t firstNumber, const Answer& answer, unsigned threads)
{
    constexpr std::size_t linesInShare = 16;
    const std::size_t shares = (lines.size() + linesInShare - 1) / linesInShare;
    std::vector<Status> statuses(shares, Status::Done);
    const auto answerShare = [&](std::size_t share) {
        for (std::size_t k = share * linesInShare; k < std::min((share + 1) * linesInShare, lines.size()); ++k) {
            statuses[share] = worseOf(statuses[share], answerLine({lines[k], {}, firstNumber + k}, answer));
        }
    };
    if (threads == 1 || shares == 1) {
        parallelFor(shares, {.threads = 1}, answerShare);
    } else {
        std::vector<Transcript> transcripts(shares);
        parallelFor(shares, {.threads = threads},
                    [&](std::size_t share) { transcripts[share].record([&] { answerShare(share); }); });
        std::ranges::for_each(transcripts, &Transcript::replay);
    }
    return std::accumulate(statuses.begin(), statuses.end(), Status::Done, worseOf);
}

} // namespace

InputFile::InputFile(const std::string& path)
{
    if (path == "-") {
        return;
    }
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored)) {
        throw Error(ErrorKind::Syntax, path + " is a folder, not a file");
    }
    file_.open(path, std::ios::binary);
    if (!file_) {
        throw Error(ErrorKind::Syntax, path + " cannot be read: " + std::strerror(errno));
    }
}

std::istream& InputFile::stream()
{
    return file_.is_open() ? file_ : std::cin;
}

std::string readBytes(const std::string& path)
{
    InputFile file(path);
    std::string bytes;
    std::array<char, 1U << 16U> block{};
    // One block past the limit is enough for the engine to refuse the text.
    while (bytes.size() <= limits::textBytes && file.stream().good()) {
        file.stream().read(block.data(), block.size());
        bytes.append(block.data(), static_cast<std::size_t>(file.stream().gcount()));
    }
    return bytes;
}

std::string readText(const std::string& path)
{
    const std::string bytes = readBytes(path);
    return Source{{}, path}.read([&] { return decodeText(bytes).text; });
}

Status answerEach(const std::string& argument, const Answer& answer, unsigned threads)
{
    if (argument != "-") {
        const Source source{argument};
        printLine(source.read([&] { return answer(source); }));
        return Status::Done;
    }
    // Lines are answered as they come, except in UTF-16, where a line's end cannot be found before decoding.
    const bool wide = std::cin.peek() >= 0xFE;
    std::istringstream decoded(wide ? readText("-") : "");
    std::istream& input = wide ? decoded : std::cin;
    Status status = Status::Done;
    std::size_t number = 0;
    for (std::vector<std::string> lines = linesAtHand(input); !lines.empty(); lines = linesAtHand(input)) {
        status = worseOf(status, answerLines(lines, number + 1, answer, threads));
        number += lines.size();
        if (input.rdbuf()->in_avail() <= 0) {
            finishOutput();
        }
    }
    return number == 0 ? report(Error(ErrorKind::Syntax, "standard input is empty")) : status;
}

void declareTableOptions(Command& command, TableOptions& options)
{
    command
        .choice<bool>("--header", "Whether a table's first row holds names", options.header,
                      {{"yes", true}, {"no", false}})
        .choice<char>("--delimiter", "What separates a table's cells", options.delimiter,
                      {{"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"space", ' '}, {"bar", '|'}})
        .choice<char>("--decimal", "A table's decimal mark", options.decimal, {{"point", '.'}, {"comma", ','}});
}

void sayNotes(std::string_view path, const std::vector<std::string>& notes)
{
    for (const std::string& note : notes) {
        say(std::string(path).append(path.empty() ? "note: " : ": note: ").append(note));
    }
}

} // namespace grasp::cli
