#pragma once

#include "jobs/task.h"
#include "scene/frames.h"
#include "workspace/state_table.h"

#include <grasp/expression/expression.h>

namespace grasp::ui {

class Sheet;
class SheetDocument;

template <typename Value>
using Shared = std::shared_ptr<const Value>;

/// What the results of all kinds of sheet begin with. A result is made on a worker thread and never changed.
struct SheetResult {
    /// One line of facts.
    QString status;
    /// What was skipped, guessed or rounded in the input.
    QString note;
    std::vector<Warning> warnings;
    /// The other reading that the first warning speaks of, or a likely next step.
    std::optional<Gestures::Offer> offer;
};

/// A titled thing to look at. It is worked out only when someone asks for it.
struct Panel {
    /// When a handout shows it.
    enum class Role : std::uint8_t {
        Input,
        Answer,
        Detail,
        Steps,
        /// Only while its tab is open.
        Extra,
        /// Never. It serves the window, or is only exported.
        Aside
    };

    enum class Place : std::uint8_t {
        Tab,
        /// Where the kind's editor puts it.
        Fixed,
        /// In the Export menu alone.
        Menu,
        /// In a handout or on stage alone.
        Paper
    };

    /// As files store it.
    QString key;
    QString title;
    Role role = Role::Detail;
    Place place = Place::Tab;
    /// Whether it is out of date while the input is wrong.
    bool needsResult = true;
    std::function<bool(const SheetState&, const SheetResult&)> applies{};
    std::function<Task<Frames>(const SheetState&, const Shared<SheetResult>&)> plan{};
    /// The title of the tab that it shares with its neighbours. Empty if it has a tab to itself.
    QString group{};
};

struct CopyForm {
    QString name;
    /// Runs on a worker thread, so it must own what it uses.
    std::function<std::string(const JobControl&)> text;
    QString suffix = "txt";
};

/// A new sheet that would carry this one's work on.
struct Destination {
    QString name;
    QString kind;
    QJsonObject state;
};

/// How a kind of sheet plays on stage.
struct Staging {
    /// The key of the panel that shows the input, without the answer.
    QString input{};
    /// A drawing stands beside the other panel, and not above it.
    bool inputBeside = false;
    /// A panel whose frames add to one another, to play in place of the open tab.
    QString panel{};
};

/// All that there is to know about a kind of sheet. Only its editor is a widget.
struct SheetKind {
    /// As files store it.
    QString key;
    QString name;
    /// What a newcomer would choose it for.
    QString purpose{};
    /// For Formula::label().
    QString symbol;
    QJsonObject firstState;
    StateTable table;

    std::function<Task<Shared<SheetResult>>(const SheetState&)> plan{};
    /// Brings the choices of view in line with a new result. There may be no earlier one.
    std::function<void(SheetState&, const SheetResult* earlier, const SheetResult&)> settle{};
    std::vector<Panel> panels{};
    /// The key of the panel with the main drawing. Without one it is the open tab.
    QString mainPanel{};
    Staging staging{};
    std::function<std::vector<CopyForm>(const SheetState&, const Shared<SheetResult>&)> copyForms{};
    std::function<std::vector<Destination>(const SheetState&, const SheetResult&)> destinations{};
    Sheet* (*makeEditor)(std::shared_ptr<SheetDocument>) = nullptr;

    /// Null if there is none.
    [[nodiscard]] const Panel* findPanel(const QString& panelKey) const
    {
        const auto found = std::ranges::find(panels, panelKey, &Panel::key);
        return found == panels.end() ? nullptr : &*found;
    }

    [[nodiscard]] const Panel& panel(const QString& panelKey) const { return *findPanel(panelKey); }
};

/// Stands for the whole result among the arguments of a panel.
struct WholeResult {};
inline constexpr WholeResult theResult;

/// Builds a kind from plain functions of its own State and Result.
///
/// The function of a result or a panel gets only the arguments that are listed with it: members of the State or the
/// Result, or theResult. So it runs again exactly when one of them changes, and no list of dependencies can be wrong.
template <typename State, typename Result>
class KindOf {
public:
    struct About {
        QString key;
        QString title;
        Panel::Role role = Panel::Role::Detail;
        Panel::Place place = Panel::Place::Tab;
        bool (*applies)(const State&, const Result&) = nullptr;
    };

    explicit KindOf(SheetKind basics) : kind_(std::move(basics)) {}

    template <typename Function, typename... Members>
    void computedBy(Function* function, Members... members)
    {
        kind_.plan = [=](const SheetState& state) {
            return Task<Shared<SheetResult>>(function, std::invoke(members, typed(state))...);
        };
    }

    template <typename Function, typename... Sources>
    void addPanel(const About& about, Function* function, Sources... sources)
    {
        Panel panel{about.key, about.title, about.role, about.place,
                    (!std::is_invocable_v<Sources, const State&> || ...)};
        if (about.applies) {
            panel.applies = [test = about.applies](const SheetState& state, const SheetResult& result) {
                return test(typed(state), typed(result));
            };
        }
        panel.plan = [=]([[maybe_unused]] const SheetState& state, [[maybe_unused]] const Shared<SheetResult>& result) {
            return Task<Frames>(function, argument(sources, typed(state), typed(result))...);
        };
        panel.group = group_;
        kind_.panels.push_back(std::move(panel));
    }

    /// The panels that are added next share one tab with this title. With none, each has its own again.
    void startGroup(const QString& title = {}) { group_ = title; }

    void settledBy(void (*function)(State&, const Result* earlier, const Result&))
    {
        kind_.settle = [function](SheetState& state, const SheetResult* earlier, const SheetResult& result) {
            function(static_cast<State&>(state), static_cast<const Result*>(earlier), typed(result));
        };
    }

    void copiedBy(std::vector<CopyForm> (*function)(const State&, const Shared<Result>&))
    {
        kind_.copyForms = [function](const SheetState& state, const Shared<SheetResult>& result) {
            return function(typed(state), typed(result));
        };
    }

    void sentBy(std::vector<Destination> (*function)(const State&, const Result&))
    {
        kind_.destinations = [function](const SheetState& state, const SheetResult& result) {
            return function(typed(state), typed(result));
        };
    }

    [[nodiscard]] SheetKind finish() { return std::move(kind_); }

private:
    static const State& typed(const SheetState& state) { return static_cast<const State&>(state); }
    static const Result& typed(const SheetResult& result) { return static_cast<const Result&>(result); }
    static Shared<Result> typed(const Shared<SheetResult>& result)
    {
        return std::static_pointer_cast<const Result>(result);
    }

    template <typename Source>
    static auto argument(Source source, const State& state, const Shared<Result>& result)
    {
        if constexpr (std::is_same_v<Source, WholeResult>) {
            return result;
        } else if constexpr (std::is_invocable_v<Source, const State&>) {
            return std::invoke(source, state);
        } else {
            return std::invoke(source, *result);
        }
    }

    SheetKind kind_;
    QString group_;
};

} // namespace grasp::ui
