#include "ui/window/file_prompts.h"

#include "ui/document/recent_files.h"
#include "ui/style/text.h"

#include <QAbstractButton>
#include <QFileDialog>
#include <QRegularExpression>

namespace paretour::ui {

FilePrompts::FilePrompts(const Document& document, const FileController& files, QWidget* window)
    : document_(&document),
      window_(window),
      folder_(QFileInfo(RecentFiles::paths().value(0, "./")).absolutePath()) {
    connect(&files, &FileController::fileUsed, this,
            [this](const QString& path) { folder_ = QFileInfo(path).absolutePath(); });
}

int FilePrompts::ask(const QString& question, const QString& detail,
                     QMessageBox::StandardButtons buttons, QMessageBox::StandardButton preferred,
                     const QList<std::pair<QMessageBox::StandardButton, QString>>& labels) {
    QMessageBox box(QMessageBox::Question, "Paretour", {}, buttons, window_);
    box.setTextFormat(Qt::PlainText);
    box.setText(question + "\n\n" + detail);
    box.setDefaultButton(preferred);
    for (const auto& [button, label] : labels) {
        box.button(button)->setText(label);
    }
    return box.exec();
}

QString FilePrompts::askWhatToOpen(const QString& title, const QString& filters) {
    return QFileDialog::getOpenFileName(window_, title, folder_, filters);
}

QString FilePrompts::askForOneFile(const QString& title, const QString& name,
                                   const FileTypes& fileTypes) {
    const QString path = askWhereToWrite(title, name, fileTypes);
    return !path.isEmpty() && mayReplace({path}) ? path : QString();
}

QString FilePrompts::askWhereToWrite(const QString& title, const QString& name,
                                     const FileTypes& fileTypes) {
    QStringList patterns;
    for (const auto& [label, extension] : fileTypes) {
        patterns << QString("%1 (*%2)").arg(label, extension);
    }
    QFileDialog dialog(window_, title, folder_);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    // mayReplace() asks instead, because the final names and extensions are known only later.
    dialog.setOption(QFileDialog::DontConfirmOverwrite);
    dialog.setNameFilters(patterns);
    dialog.selectFile(name + fileTypes.front().second);
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    const QString path = dialog.selectedFiles().front();
    folder_ = QFileInfo(path).absolutePath();
    const bool hasExtension = std::ranges::any_of(fileTypes, [&](const auto& filter) {
        return QFileInfo(path).fileName().lastIndexOf('.') > 0 &&
               path.endsWith(filter.second, Qt::CaseInsensitive);
    });
    const qsizetype chosen = std::max<qsizetype>(0, patterns.indexOf(dialog.selectedNameFilter()));
    return hasExtension ? path : path + fileTypes[chosen].second;
}

bool FilePrompts::mayReplace(const QStringList& paths) {
    QStringList existing;
    for (const QString& path : paths) {
        if (QFileInfo::exists(path)) {
            existing << QFileInfo(path).fileName();
        }
    }
    return existing.isEmpty() ||
           ask(tr("Replace %1?").arg(countOf(existing.size(), "existing file")),
               existing.mid(0, 10).join('\n'), QMessageBox::Yes | QMessageBox::No,
               QMessageBox::No) == QMessageBox::Yes;
}

QString FilePrompts::suggestedName() const {
    if (!document_->path().isEmpty()) {
        return QFileInfo(document_->path()).completeBaseName();
    }
    static const QRegularExpression unfit(R"([/\\:*?"<>|])");
    const QString name = qt(document_->instance().name).replace(unfit, "_").left(80);
    return name.isEmpty() ? "plans" : name;
}

} // namespace paretour::ui
