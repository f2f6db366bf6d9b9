#pragma once

#include "ui/document/document.h"

#include <QDialog>

class QFormLayout;
class QLabel;

namespace scarp {

/// A form that edits the network. It closes only once the edit has been taken, and otherwise says why not.
class NetworkDialog : public QDialog {
    Q_OBJECT

public:
    NetworkDialog(Document& document, const QString& title, QWidget* parent);

    void accept() override;

protected:
    [[nodiscard]] QFormLayout& form() { return *form_; }
    [[nodiscard]] const Network& network() const { return prepared_->network(); }
    [[nodiscard]] const Fleet& fleet() const { return prepared_->fleet(); }
    [[nodiscard]] const Scenario& scenario() const { return prepared_->scenario(); }
    /// May throw InputError.
    virtual void addTo(NetworkEdits& edits) const = 0;
    /// Shows it above the buttons; an empty text takes it away.
    void tell(const QString& problem);
    /// It gets the focus, in place of the first number.
    void startAt(QWidget* field) { firstField_ = field; }
    void showEvent(QShowEvent* event) override;

private:
    Document& document_;
    std::shared_ptr<const PreparedScenario> prepared_;
    QFormLayout* form_;
    QLabel* problem_;
    QWidget* firstField_ = nullptr;
    bool waiting_ = false;
};

} // namespace scarp
