#pragma once

#include <grasp/core/error.h>

#include <QLabel>

namespace grasp::ui {

/// A line for one sentence about the input: a note, a warning or an error. A sign says which, as well as the colour.
class Notice : public QLabel {
    Q_OBJECT

public:
    enum class Level : std::uint8_t { Note, Warning, Error };

    Notice();

    /// With `action`, the sentence ends in a link.
    void say(Level level, const QString& sentence, const QString& action = {});
    void sayError(const Error& error);
    /// The first of them, or nothing if there are none.
    void sayWarnings(const std::vector<Warning>& warnings);
    void dismiss() { say(Level::Note, {}); }

    [[nodiscard]] const QString& sentence() const { return sentence_; }

protected:
    void changeEvent(QEvent* event) override;

private:
    void render();

    Level level_ = Level::Note;
    QString sentence_;
    QString action_;
};

/// Dims the widget that it covers, while that shows a result that no longer matches the input.
class Veil : public QWidget {
    Q_OBJECT

public:
    explicit Veil(QWidget* covered);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void cover();

    QWidget* covered_;
};

} // namespace grasp::ui
