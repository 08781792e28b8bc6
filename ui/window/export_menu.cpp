#include "ui/window/export_menu.h"

#include "solver/decision/diversity.h"
#include "solver/io/exports/export.h"
#include "solver/io/exports/plan_sheets.h"
#include "solver/io/sheets/csv.h"
#include "ui/maps/route_map.h"
#include "ui/report/report.h"
#include "ui/style/picture.h"
#include "ui/style/text.h"

#include <QFile>
#include <QMenu>

namespace paretour::ui {
namespace {

Matrix distancesAmong(LazyPlanDistance& shared, std::span<const ProjectPlan> plans,
                      const DistanceRule& rule) {
    return plans.size() > 1 ? distancesBetween(*shared.get({}), plansOf(plans), rule) : Matrix();
}

} // namespace

ExportMenu::ExportMenu(Document& document, FileController& files, FilePrompts& prompts)
    : document_(&document), files_(&files), prompts_(&prompts) {}

void ExportMenu::addTo(QMenu& menu) {
    sheets_ = menu.addAction(QString(), tr("Ctrl+P"), this, [this] {
        exportPlans({*document_->entryOf(document_->viewState().currentPlan())}, true);
    });
    selection_ = menu.addAction(tr("&Export selected plans…"), tr("Ctrl+E"), this,
                                [this] { exportPlans(document_->selectedPlans(), false); });
    selection_->setIconText(tr("Export selected…"));
    shortlist_ = menu.addAction(tr("Export the short&list…"), this,
                                [this] { exportPlans(document_->shortlistedPlans(), false); });
    matrix_ = menu.addAction(tr("Export the matri&x as CSV…"), this, &ExportMenu::exportMatrix);
    pictures_ = menu.addMenu(tr("Save a p&icture of"));
    connect(&menu, &QMenu::aboutToShow, this, &ExportMenu::listPictures);
    connect(document_, &Document::plansChanged, this, &ExportMenu::refresh);
    connect(&document_->viewState(), &ViewState::shownPlansChanged, this, &ExportMenu::refresh);
    refresh();
}

void ExportMenu::attachTo(QWidget& views) {
    views_ = views.findChildren<QWidget*>();
    views_.removeIf([](const QWidget* view) { return !isPicture(*view); });
    for (QWidget* view : views_) {
        view->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(view, &QWidget::customContextMenuRequested, this, [this, view](QPoint at) {
            auto* menu = new QMenu(view);
            menu->setAttribute(Qt::WA_DeleteOnClose);
            auto* const map = qobject_cast<RouteMap*>(view);
            if (map != nullptr && map->scene() != nullptr) {
                emit map->menuOpening(menu, at);
            }
            menu->addAction(tr("Save as a &picture…"), this, [this, view] { savePicture(*view); });
            if (map != nullptr && map->caption().letterIndex) {
                const std::vector plan{*document_->entryOf(map->scene()->plan())};
                menu->addAction(tr("&Route sheets for this plan…"), this,
                                [this, plan] { exportPlans(plan, true); });
                menu->addAction(tr("&Export this plan…"), this,
                                [this, plan] { exportPlans(plan, false); });
            } else if (view->objectName() == "distanceMatrix") {
                menu->addAction(matrix_);
            }
            menu->popup(view->mapToGlobal(at));
        });
    }
}

void ExportMenu::refresh() {
    const SharedPlan& current = document_->viewState().currentPlan();
    const std::optional<int> letterIndex = document_->letterIndexOf(current);
    sheets_->setText(letterIndex ? tr("Route sheets for &plan %1…").arg(letterOf(*letterIndex))
                                 : tr("Route sheets…"));
    sheets_->setEnabled(letterIndex.has_value());
    selection_->setEnabled(letterIndex.has_value());
    shortlist_->setEnabled(!document_->project().shortlist.empty());
    matrix_->setEnabled(document_->selection().size() > 1);
}

void ExportMenu::listPictures() {
    pictures_->clear();
    for (QWidget* view : views_) {
        if (view->isVisible()) {
            const auto* map = qobject_cast<RouteMap*>(view);
            const QString name =
                map == nullptr ? view->accessibleName()
                : map->caption().letterIndex
                    ? tr("Map of plan %1").arg(letterOf(*map->caption().letterIndex))
                    : tr("Map");
            pictures_->addAction(name, this, [this, view] { savePicture(*view); });
        }
    }
    pictures_->setEnabled(!pictures_->isEmpty());
}

bool ExportMenu::isStillOpen(const std::shared_ptr<const Instance>& problem) {
    const bool isSame = problem == document_->project().instance;
    if (!isSame) {
        emit failed(tr("Nothing was written, because the problem changed meanwhile."));
    }
    return isSame;
}

/// The caller takes the plans before the dialog opens, because a running search goes on behind it.
void ExportMenu::exportPlans(const std::vector<ProjectPlan>& plans, bool onlyAsPdf) {
    const auto problem = document_->project().instance;
    FilePrompts::FileTypes fileTypes;
    for (const ExportFormat& format : exportFormats()) {
        if (!onlyAsPdf && format.takes(document_->instance())) {
            fileTypes.emplace_back(qt(format.label), qt(format.name));
        }
    }
    fileTypes.insert(onlyAsPdf ? 0 : 1, {tr("Report with route sheets"), ".pdf"});
    const QString path = prompts_->askWhereToWrite(
        onlyAsPdf ? tr("Route sheets for %1").arg(qt(plans.front().id))
                  : tr("Export %1").arg(countOf(plans.size(), "plan")),
        prompts_->suggestedName() + (plans.size() == 1 ? "-plan" : "-plans"), fileTypes);
    if (path.endsWith(".pdf", Qt::CaseInsensitive)) {
        if (prompts_->mayReplace({path}) && isStillOpen(problem)) {
            writeReport(plans, path);
        }
    } else if (!path.isEmpty()) {
        QStringList paths;
        for (const std::filesystem::path& file :
             exportPaths(labelledPlans(plans), nativePath(path))) {
            paths << QFile::decodeName(file.c_str());
        }
        if (prompts_->mayReplace(paths) && isStillOpen(problem)) {
            files_->exportPlans(plans, path);
        }
    }
}

void ExportMenu::writeReport(const std::vector<ProjectPlan>& plans, const QString& path) {
    const Project& project = document_->project();
    // The report compares the plans with the shortlist, or with the selection if the shortlist is
    // empty.
    std::vector<ProjectPlan> compared = plans;
    for (const ProjectPlan& plan :
         project.shortlist.empty() ? document_->selectedPlans() : document_->shortlistedPlans()) {
        if (std::ranges::count(compared, plan.shared, &ProjectPlan::shared) == 0) {
            compared.push_back(plan);
        }
    }
    Report report{project, document_->layout(), {}};
    int freeLetterIndex =
        document_->selection().empty() ? 0 : document_->selection().back().letterIndex + 1;
    for (const ProjectPlan& plan : compared) {
        const std::optional<int> letterIndex = document_->letterIndexOf(plan.shared);
        report.entries.push_back({plan, letterIndex ? *letterIndex : freeLetterIndex++,
                                  document_->viewState().routeLabelsOf(plan.shared),
                                  report.entries.size() < plans.size()});
    }
    compared.resize(std::min(compared.size(), Report::mostCompared));
    files_->write(path, [report, compared, shared = document_->viewState().planDistance(),
                         rule = document_->viewState().distanceRule()]() mutable {
        report.distances = distancesAmong(*shared, compared, rule);
        return reportPdf(report);
    });
}

void ExportMenu::exportMatrix() {
    const auto problem = document_->project().instance;
    const std::vector<ProjectPlan> plans = document_->selectedPlans();
    const QString path =
        prompts_->askForOneFile(tr("Export how different the plans are"),
                                prompts_->suggestedName() + "-matrix", {{tr("Table"), ".csv"}});
    if (!path.isEmpty() && isStillOpen(problem)) {
        files_->write(path, [plans, shared = document_->viewState().planDistance(),
                             rule = document_->viewState().distanceRule()] {
            return writeCsv(
                distancesSheet(labelledPlans(plans), distancesAmong(*shared, plans, rule)));
        });
    }
}

void ExportMenu::savePicture(QWidget& view) {
    const auto problem = document_->project().instance;
    const QString path =
        prompts_->askForOneFile(tr("Save a picture"), prompts_->suggestedName(),
                                {{tr("PNG picture"), ".png"}, {tr("SVG drawing"), ".svg"}});
    if (!path.isEmpty() && isStillOpen(problem)) {
        document_->viewState().setHighlightedLabel(std::nullopt);
        files_->write(path, [bytes = path.endsWith(".svg", Qt::CaseInsensitive)
                                         ? svgOf(view)
                                         : pngOf(view)] { return bytes; });
    }
}

} // namespace paretour::ui
