#include "polygon/outlines/tikz/tex.h"

#include "core/table_fields.h"
#include "core/text.h"

#include <deque>
#include <map>

namespace grasp::outlines {
namespace {

/// Takes all up to and with `end`, where that stands outside braces and outside further pairs of `opener` and `end`.
bool takeThrough(Scanner& scanner, char32_t opener, char32_t end)
{
    std::size_t braces = 0;
    std::size_t depth = 0;
    while (!scanner.atEnd()) {
        const char32_t c = scanner.next();
        if (c == '\\') {
            scanner.next();
        } else if (c == '{') {
            ++braces;
        } else if (braces > 0) {
            braces -= c == '}' ? 1 : 0;
        } else if (c == end && depth == 0) {
            return true;
        } else {
            depth += c == opener ? 1 : 0;
            depth -= c == end ? 1 : 0;
        }
    }
    return false;
}

class TexExpander {
public:
    explicit TexExpander(Drawing& drawing) : drawing_(drawing) {}

    std::string run(std::string text)
    {
        push(std::move(text));
        while (!scanners_.empty()) {
            Scanner& scanner = scanners_.back();
            output_ += scanner.takeWhile([](char32_t c) { return c != '\\'; });
            if (scanner.atEnd()) {
                scanners_.pop_back();
                texts_.pop_back();
            } else {
                obey(scanner);
            }
        }
        return std::move(output_);
    }

private:
    struct LoopHead {
        std::string_view variables;
        std::string_view options;
        std::string_view list;
    };

    void spendOn(std::string_view text)
    {
        constexpr std::size_t bytesInPart = 8;
        drawing_.spend(1 + text.size() / bytesInPart);
    }

    void push(std::string text)
    {
        spendOn(text);
        scanners_.emplace_back(texts_.emplace_back(std::move(text)));
    }

    void obey(Scanner& scanner)
    {
        const std::uint32_t begin = scanner.position();
        const std::string_view command = takeCommand(scanner);
        if (isAnyOf(command,
                    {"def", "edef", "newcommand", "renewcommand", "pgfmathsetmacro", "pgfmathtruncatemacro"})) {
            define(scanner, command);
        } else if (command == "foreach") {
            repeat(scanner);
        } else if (const auto macro = macros_.find(command); macro != macros_.end()) {
            push(macro->second);
        } else {
            output_ += scanner.textFrom(begin);
        }
    }

    /// A text with its macros replaced, as far as a list or a formula needs that.
    std::string substituted(std::string_view original)
    {
        constexpr int deepest = 8;
        std::string text(original);
        for (int round = 0; round < deepest && text.find('\\') != std::string::npos; ++round) {
            std::string next;
            Scanner scanner(text);
            while (!scanner.atEnd()) {
                next += scanner.takeWhile([](char32_t c) { return c != '\\'; });
                const std::uint32_t begin = scanner.position();
                const auto macro = macros_.find(takeCommand(scanner));
                const std::string_view piece =
                    macro == macros_.end() ? scanner.textFrom(begin) : std::string_view(macro->second);
                spendOn(piece);
                next += piece;
            }
            text = std::move(next);
        }
        return text;
    }

    void define(Scanner& scanner, std::string_view command)
    {
        scanner.take("*");
        const std::optional<std::string_view> braced = takeGroup(scanner, '{');
        Scanner inner(braced.value_or(""));
        const std::string name(takeCommand(braced ? inner : scanner));
        const bool hasArguments = !trimmed(scanner.takeWhile([](char32_t c) { return c != '{'; })).empty();
        std::string body(takeGroup(scanner, '{').value_or(""));
        if (command.starts_with("pgfmath")) {
            const std::optional<Rational> value = valueOf(substituted(body), drawing_);
            body = value ? spelled(command == "pgfmathsetmacro" ? *value : truncated(*value)) : "(" + body + ")";
        }
        if (!hasArguments && !name.empty()) {
            macros_[name] = std::move(body);
        }
    }

    [[nodiscard]] static Rational truncated(const Rational& value)
    {
        return Rational(floor(abs(value))) * value.sign();
    }

    [[nodiscard]] static std::string spelled(const Rational& value)
    {
        return value.isInteger() ? value.toString() : "(" + value.toString() + ")";
    }

    [[nodiscard]] static LoopHead takeLoopHead(Scanner& scanner)
    {
        LoopHead head;
        const std::uint32_t begin = scanner.position();
        do {
            takeCommand(scanner);
            scanner.skipBlanks();
        } while (scanner.take("/"));
        head.variables = scanner.textFrom(begin);
        head.options = takeGroup(scanner, '[').value_or("");
        scanner.skipBlanks();
        scanner.take("in");
        const std::uint32_t list = scanner.position();
        if (!takeGroup(scanner, '{')) {
            takeCommand(scanner);
        }
        head.list = withoutBraces(scanner.textFrom(list));
        return head;
    }

    [[nodiscard]] static std::string_view takeLoopBody(Scanner& scanner)
    {
        if (const std::optional<std::string_view> group = takeGroup(scanner, '{')) {
            return *group;
        }
        const std::uint32_t begin = scanner.position();
        while (scanner.take("\\foreach")) {
            std::ignore = takeLoopHead(scanner);
            scanner.skipBlanks();
        }
        if (!takeGroup(scanner, '{')) {
            takeStatement(scanner);
        }
        return scanner.textFrom(begin);
    }

    /// Fills in what dots stand for: steps as long as the one before them, or else of 1.
    void extendRange(std::vector<std::string>& items, std::string_view end)
    {
        const std::optional<Rational> from = items.empty() ? std::nullopt : valueOf(items.back(), drawing_);
        const std::optional<Rational> before = items.size() < 2 ? std::nullopt : valueOf(items.end()[-2], drawing_);
        const std::optional<Rational> last = valueOf(end, drawing_);
        if (!from || !last || before == from) {
            drawing_.skip("the loop up to " + inQuotes(end) + " does not count in numbers");
            return;
        }
        const Rational step = before ? *from - *before : Rational(*last < *from ? -1 : 1);
        for (Rational value = *from + step; ((*last - value) * step).sign() >= 0; value = value + step) {
            items.push_back(spelled(value));
            spendOn(items.back());
        }
    }

    void repeat(Scanner& scanner)
    {
        const LoopHead head = takeLoopHead(scanner);
        const std::string_view body = takeLoopBody(scanner);
        const std::string list = substituted(head.list);
        std::vector<std::string> items;
        bool ranging = false;
        for (const std::string_view item : partsOf(list, ',')) {
            if (ranging) {
                extendRange(items, item);
            } else if (item != "...") {
                items.emplace_back(item);
            }
            ranging = item == "...";
        }
        std::string turns;
        for (std::size_t k = 0; k < items.size(); ++k) {
            const std::string turn = definitionsFor(head, items[k], k).append(body).append(" ");
            spendOn(turn);
            turns += turn;
        }
        push(std::move(turns));
    }

    [[nodiscard]] static std::string definitionsFor(const LoopHead& head, std::string_view item, std::size_t turn)
    {
        std::string text;
        const auto set = [&text](std::string_view name, std::string_view value) {
            text.append("\\def").append(name).append("{").append(value).append("}");
        };
        const std::vector<std::string_view> names = partsOf(head.variables, '/');
        const std::vector<std::string_view> values = names.size() > 1 ? partsOf(item, '/') : std::vector{item};
        for (std::size_t k = 0; k < names.size(); ++k) {
            set(names[k], withoutBraces(values[std::min(k, values.size() - 1)]));
        }
        for (const std::string_view option : partsOf(head.options, ',')) {
            const std::vector<std::string_view> words = wordsIn(option, "= ");
            if (words.size() >= 2 && words[0] == "count") {
                const Integer first = words.size() == 4 ? Integer::parse(words[3]).value_or(1) : 1;
                set(words[1], (first + static_cast<std::int64_t>(turn)).toString());
            }
        }
        return text;
    }

    Drawing& drawing_;
    /// What is being read, innermost last. A deque never moves the texts that the scanners point into.
    std::deque<std::string> texts_;
    std::deque<Scanner> scanners_;
    std::map<std::string, std::string, std::less<>> macros_;
    std::string output_;
};

} // namespace

std::optional<std::string_view> takeGroup(Scanner& scanner, char opener)
{
    scanner.skipBlanks();
    const std::string_view group = scanner.rest();
    if (!scanner.take({&opener, 1})) {
        return std::nullopt;
    }
    const char closer = std::string_view(")]}")[std::string_view("([{").find(opener)];
    if (!takeThrough(scanner, opener, closer)) {
        throw Error(ErrorKind::Syntax,
                    "the bracket of " + inQuotes(group.substr(0, group.find('\n'))) + " is never closed");
    }
    return group.substr(1, group.size() - scanner.rest().size() - 2);
}

std::string_view takeCommand(Scanner& scanner)
{
    scanner.skipBlanks();
    if (!scanner.take("\\")) {
        return {};
    }
    const std::string_view name = scanner.takeWhile(isLetter);
    if (name.empty()) {
        scanner.next();
    }
    return name;
}

std::string_view takeStatement(Scanner& scanner)
{
    const std::uint32_t begin = scanner.position();
    const bool ended = takeThrough(scanner, 0, ';');
    const std::string_view statement = scanner.textFrom(begin);
    return statement.substr(0, statement.size() - (ended ? 1 : 0));
}

std::vector<std::string_view> partsOf(std::string_view text, char separator)
{
    std::vector<std::string_view> parts;
    for (std::size_t end = findOutside(text, separator); end != std::string_view::npos;
         end = findOutside(text, separator)) {
        parts.push_back(trimmed(text.substr(0, end)));
        text.remove_prefix(end + 1);
    }
    parts.push_back(trimmed(text));
    return parts;
}

std::string_view withoutBraces(std::string_view text)
{
    text = trimmed(text);
    const bool whole = text.starts_with('{') && findOutside(text, '}') == text.size() - 1;
    return whole ? trimmed(text.substr(1, text.size() - 2)) : text;
}

std::string expandedTex(std::string_view text, Drawing& drawing)
{
    return TexExpander(drawing).run(withoutTexComments(text, '\n'));
}

} // namespace grasp::outlines
