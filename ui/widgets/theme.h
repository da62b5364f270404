#pragma once

#include <QColor>
#include <QFont>

#include <array>

namespace grasp::ui {

/// The colours and the scale of everything on screen. Drawings take a theme as an argument, so an export can be light.
struct Theme {
    bool dark = false;
    qreal scale = 1;

    QColor window;
    QColor card;
    QColor border;
    /// A neutral cell or node.
    QColor fill;
    QColor text;
    QColor muted;
    QColor faint;
    QColor accent;
    QColor onAccent;
    QColor accentTint;
    QColor good;
    QColor bad;
    QColor badTint;
    QColor caution;
    /// Lines and their pale fills, in Okabe and Ito's hues, which stay apart for colour-blind readers.
    std::array<QColor, 6> inks;
    std::array<QColor, 6> tints;

    [[nodiscard]] QColor ink(std::size_t k) const { return inks[k % inks.size()]; }
    [[nodiscard]] QColor tint(std::size_t k) const { return tints[k % tints.size()]; }
    [[nodiscard]] int pixels(qreal unscaled) const { return qRound(unscaled * scale); }

    [[nodiscard]] static Theme make(bool dark, qreal scale = 1);
    [[nodiscard]] static const Theme& current();
    /// Makes this the current theme, and restyles every widget. They hear of it as a style change.
    void apply() const;
};

[[nodiscard]] QFont textFont(int pixels, QFont::Weight weight = QFont::Normal);
[[nodiscard]] QFont codeFont(int pixels);
/// The width of each character of codeFont().
[[nodiscard]] qreal codeAdvance(int pixels);

/// What a colour means, so that it can be looked up when painting.
struct Tint {
    enum class Role : std::uint8_t { Plain, Faded, Head, Series, Lit, Wrong };

    Role role = Role::Plain;
    std::size_t series = 0;

    [[nodiscard]] static Tint of(std::size_t series) { return {Role::Series, series}; }
    [[nodiscard]] QColor fill(const Theme& theme) const;
    [[nodiscard]] QColor text(const Theme& theme) const;
    [[nodiscard]] QColor line(const Theme& theme) const;
    bool operator==(const Tint&) const = default;
};

} // namespace grasp::ui
