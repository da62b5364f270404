#include "views/controls/style.h"

#include <QApplication>
#include <QRegularExpression>
#include <QStyle>

namespace grasp::ui {

namespace {

// Colours are named after a @, and lengths in px follow the theme's scale.
constexpr auto styleSheet = R"(
QWidget { font-family: Inter, sans-serif; font-size: 14px; color: @text; }
QMainWindow, QDialog, #sheet { background: @window; }
QMenuBar { background: @card; border-bottom: 1pt solid @border; padding: 2px 4px; }
QMenuBar::item { padding: 4px 10px; border-radius: 5px; }
QMenu, QListView#completions { background: @card; border: 1pt solid @border; padding: 4px; }
QMenu::item { padding: 6px 24px 6px 12px; border-radius: 5px; }
QMenuBar::item:selected, QMenu::item:selected { background: @accentTint; }
QMenu::item:disabled { color: @faint; }
QMenu::separator { height: 1pt; background: @border; margin: 4px 6px; }
QStatusBar { background: @card; border-top: 1pt solid @border; }
QStatusBar::item { border: none; }
QStatusBar QLabel { color: @muted; font-size: 12px; padding: 1px 10px; }
QToolTip { background: @card; color: @text; border: 1pt solid @border; padding: 4px; }
#sidebar { background: @card; border-right: 1pt solid @border; }
#sidebar QListView { background: transparent; border: none; outline: none; }
#card { background: @card; border: 1pt solid @border; border-radius: 9px; }
#banner { background: @accentTint; border-bottom: 1pt solid @border; }
QLineEdit#note { background: transparent; border-color: transparent; color: @muted; padding: 1px 0; }
QLineEdit#note:focus { color: @text; border-color: @accent; }
QListWidget#script { background: @card; border: none; border-top: 1pt solid @border; padding: 3px 12px; outline: none; }
QListWidget#script::item { background: @fill; color: @text; border-radius: 6px; margin: 4px; padding: 0 8px; }
QListWidget#script::item:selected { background: @accentTint; }
#floating { background: @card; border: 1pt solid @faint; border-radius: 9px; }
QLabel#heading { color: @muted; font-size: 12px; font-weight: 600; }
QLabel#muted { color: @muted; }
QLabel#large { font-size: 19px; }
QLabel#title { font-size: 22px; font-weight: 600; }
QLabel#notice { font-size: 13px; }
QPushButton { background: @card; border: 1pt solid @edge; border-radius: 6px; padding: 6px 12px; outline: none; }
QPushButton:hover, QPushButton:checked { background: @accentTint; }
QPushButton:focus { border-color: @accent; }
QPushButton:disabled { color: @faint; border-color: @border; }
QPushButton#primary { background: @accent; border-color: @accent; color: @onAccent; }
QPushButton#primary:focus { border-color: @text; }
QPushButton#menu { padding-right: 26px; }
QPushButton#icon { padding: 6px 7px; }
QPushButton::menu-indicator { width: 0; image: none; }
QLineEdit, QAbstractSpinBox, QPlainTextEdit { background: @card; border: 1pt solid @edge; border-radius: 6px; padding: 5px 7px;
    selection-background-color: @accent; selection-color: @onAccent; }
QLineEdit:focus, QAbstractSpinBox:focus, QPlainTextEdit:focus { border-color: @accent; }
QPlainTextEdit#speaker { background: transparent; color: @muted; padding: 0 3px; }
QPlainTextEdit#speaker:focus { background: @card; color: @text; }
QLineEdit#code, QPlainTextEdit#code, QListView#completions, QTableView, QTableView QLineEdit { font-family: "JetBrains Mono", monospace; }
QPlainTextEdit#editor { font-family: "JetBrains Mono", monospace; font-size: 18px; border-radius: 8px; }
QTableView { background: @card; border: none; gridline-color: @edge; font-size: 16px; outline: none;
    selection-background-color: @accentTint; selection-color: @text; }
QTableView::item { border: none; }
QTableView::item:selected, QTableView::item:focus { background: @accentTint; color: @text; }
QTableView#compact { font-size: 13px; }
QTableView QLineEdit { border-radius: 0; padding: 0 3px; font-size: 16px; }
QHeaderView, QHeaderView::section, QTableCornerButton::section { background: @card; color: @muted; border: none; font-size: 12px; }
QHeaderView::section { padding: 3px 6px; }
QTabWidget::pane { border: none; border-top: 1pt solid @border; top: -1pt; }
QTabBar { outline: none; }
QTabBar::tab { background: transparent; color: @muted; padding: 5px 1px 7px 1px; margin-right: 16px; border-bottom: 2px solid transparent; }
QTabBar::tab:hover { color: @text; }
QTabBar::tab:selected { color: @text; border-bottom-color: @accent; }
QTabBar::tab:focus { color: @accent; }
QTabWidget#group::pane { border: none; top: 0; }
QTabBar#groupBar::tab { font-size: 13px; padding: 3px 10px; margin: 8px 4px 0 0; border: 1pt solid transparent; border-radius: 10px; }
QTabBar#groupBar::tab:selected { background: @accentTint; border-color: @edge; }
QTabBar#groupBar::tab:focus { border-color: @accent; }
QSplitter::handle { background: transparent; }
QSlider::groove:horizontal { height: 4px; background: @edge; border-radius: 2px; }
QSlider::handle:horizontal { width: 16px; margin: -6px 0; background: @accent; border-radius: 8px; }
QSlider::handle:horizontal:focus { background: @text; }
QSlider::handle:horizontal:disabled { background: @edge; }
QSlider { min-height: 20px; }
QProgressBar { background: @fill; border: none; border-radius: 3px; max-height: 6px; }
QProgressBar::chunk { background: @accent; border-radius: 3px; }
QScrollBar { background: transparent; }
QScrollBar:horizontal { height: 9px; }
QScrollBar:vertical { width: 9px; }
QScrollBar::handle { background: @edge; border-radius: 3px; margin: 1px; }
QScrollBar::handle:horizontal { min-width: 28px; }
QScrollBar::handle:vertical { min-height: 28px; }
QScrollBar::handle:disabled { background: transparent; }
QScrollBar::handle:hover { background: @faint; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page, QAbstractScrollArea::corner { background: transparent; border: none; }
QScrollArea, QScrollArea > QWidget > QWidget#plain, QTextBrowser { background: transparent; border: none; }
)";

QString styleSheetFor(const Theme& theme)
{
    const QHash<QString, QColor> colours{
        {"window", theme.window}, {"card", theme.card},         {"border", theme.border},        {"edge", theme.edge()},
        {"fill", theme.fill},     {"text", theme.text},         {"muted", theme.muted},          {"faint", theme.faint},
        {"accent", theme.accent}, {"onAccent", theme.onAccent}, {"accentTint", theme.accentTint}};
    const QString source = QString::fromUtf8(styleSheet);
    QString result;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : QRegularExpression(R"(@(\w+)|(\d+)px|1pt)").globalMatch(source)) {
        result += source.sliced(copied, match.capturedStart() - copied);
        if (match.hasCaptured(1)) {
            result += colours[match.captured(1)].name();
        } else {
            // Hairlines are written as 1pt, and stay one pixel wide.
            result += QString::number(match.hasCaptured(2) ? theme.pixels(match.captured(2).toInt()) : 1) + "px";
        }
        copied = match.capturedEnd();
    }
    return result + source.sliced(copied);
}

} // namespace

void applyTheme(const Theme& theme)
{
    Theme::setCurrent(theme);
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setStyle("Fusion");
    }
    QPalette palette(theme.text, theme.card, theme.card, theme.border, theme.border, theme.text, theme.text, theme.card,
                     theme.window);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.onAccent);
    palette.setColor(QPalette::Link, theme.accent);
    palette.setColor(QPalette::PlaceholderText, theme.faint);
    QApplication::setPalette(palette);
    qApp->setStyleSheet(styleSheetFor(theme));
}

} // namespace grasp::ui
