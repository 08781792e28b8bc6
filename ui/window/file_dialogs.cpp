#include "ui/window/file_dialogs.h"

#include "solver/io/formats.h"
#include "ui/document/recent_files.h"
#include "ui/style/text.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>

namespace paretour::ui {
namespace {

int ask(QWidget* window, const QString& question, const QString& detail,
        QMessageBox::StandardButtons buttons, QMessageBox::StandardButton preferred) {
    QMessageBox box(QMessageBox::Question, "Paretour", {}, buttons, window);
    box.setTextFormat(Qt::PlainText);
    box.setText(question + "\n\n" + detail);
    box.setDefaultButton(preferred);
    return box.exec();
}

} // namespace

FileDialogs::FileDialogs(const Document& document, FileController& files, QWidget* window)
    : document_(&document),
      files_(&files),
      window_(window),
      folder_(QFileInfo(RecentFiles::paths().value(0, "./")).absolutePath()) {
    connect(&files, &FileController::fileUsed, this,
            [this](const QString& path) { folder_ = QFileInfo(path).absolutePath(); });
}

void FileDialogs::open() {
    // All files come first, because Cordeau's have no extension.
    const QString path =
        QFileDialog::getOpenFileName(window_, tr("Open a problem or a project"), folder_,
                                     tr("All files (*);;Paretour projects (*.paretour);;Instances "
                                        "(*.vrp *.tsp *.atsp *.vrptw *.txt)"));
    if (!path.isEmpty()) {
        open(path);
    }
}

void FileDialogs::open(const QString& path) {
    whenNothingIsLost([this, path] { files_->open(path); });
}

void FileDialogs::save(const std::function<void()>& then) {
    if (document_->path().isEmpty()) {
        saveAs(then);
    } else {
        files_->save(document_->path(), then);
    }
}

void FileDialogs::saveAs(const std::function<void()>& then) {
    const QString path = askWhereToWrite(tr("Save the project"), suggestedName(),
                                         {{tr("Paretour project"), ".paretour"}});
    if (!path.isEmpty() && mayReplace({path})) {
        files_->save(path, then);
    }
}

void FileDialogs::exportSelection() {
    // Taken now: a running search goes on behind the dialog.
    const std::vector<ProjectPlan> plans = document_->selectedPlans();
    QList<std::pair<QString, QString>> filters;
    for (const ExportFormat& format : exportFormats()) {
        filters.emplace_back(qt(format.label), qt(format.name));
    }
    const QString path =
        askWhereToWrite(tr("Export %1").arg(countOf(plans.size(), "plan")),
                        suggestedName() + (plans.size() == 1 ? "-plan" : "-plans"), filters);
    if (path.isEmpty()) {
        return;
    }
    QStringList paths;
    for (const std::filesystem::path& file : exportPaths(plans, nativePath(path))) {
        paths << QFile::decodeName(file.c_str());
    }
    if (mayReplace(paths)) {
        files_->exportPlans(plans, path);
    }
}

void FileDialogs::whenNothingIsLost(const std::function<void()>& proceed) {
    const int answer =
        !document_->isModified()
            ? QMessageBox::Discard
            : ask(window_, tr("Save the plans for %1?").arg(qt(document_->instance().name)),
                  tr("Otherwise they are lost."),
                  QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel,
                  QMessageBox::Save);
    if (answer == QMessageBox::Save) {
        save(proceed);
    } else if (answer == QMessageBox::Discard) {
        proceed();
    }
}

QString FileDialogs::askWhereToWrite(const QString& title, const QString& name,
                                     const QList<std::pair<QString, QString>>& filters) {
    QStringList patterns;
    for (const auto& [label, extension] : filters) {
        patterns << QString("%1 (*%2)").arg(label, extension);
    }
    QFileDialog dialog(window_, title, folder_);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    // Only the final names, with their extensions, tell what would be replaced.
    dialog.setOption(QFileDialog::DontConfirmOverwrite);
    dialog.setNameFilters(patterns);
    dialog.selectFile(name + filters.front().second);
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    const QString path = dialog.selectedFiles().front();
    folder_ = QFileInfo(path).absolutePath();
    const bool hasExtension = std::ranges::any_of(filters, [&](const auto& filter) {
        return QFileInfo(path).fileName().lastIndexOf('.') > 0 &&
               path.endsWith(filter.second, Qt::CaseInsensitive);
    });
    const qsizetype chosen = std::max<qsizetype>(0, patterns.indexOf(dialog.selectedNameFilter()));
    return hasExtension ? path : path + filters[chosen].second;
}

bool FileDialogs::mayReplace(const QStringList& paths) {
    QStringList existing;
    for (const QString& path : paths) {
        if (QFileInfo::exists(path)) {
            existing << QFileInfo(path).fileName();
        }
    }
    return existing.isEmpty() ||
           ask(window_, tr("Replace %1?").arg(countOf(existing.size(), "existing file")),
               existing.mid(0, 10).join('\n'), QMessageBox::Yes | QMessageBox::No,
               QMessageBox::No) == QMessageBox::Yes;
}

QString FileDialogs::suggestedName() const {
    if (!document_->path().isEmpty()) {
        return QFileInfo(document_->path()).completeBaseName();
    }
    static const QRegularExpression unfit(R"([/\\:*?"<>|])");
    const QString name = qt(document_->instance().name).replace(unfit, "_").left(80);
    return name.isEmpty() ? "plans" : name;
}

} // namespace paretour::ui
