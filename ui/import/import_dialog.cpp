#include "ui/import/import_dialog.h"

#include "solver/distance/projection.h"
#include "solver/model/wording.h"
#include "ui/import/column_grid.h"
#include "ui/import/stops_preview.h"
#include "ui/import/world_locator.h"
#include "ui/style/colours.h"
#include "ui/style/text.h"
#include "ui/widgets/sections.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScreen>
#include <QTabWidget>
#include <QVBoxLayout>

namespace paretour::ui {

ImportDialog::ImportDialog(SharedBook book, QWidget* parent)
    : QDialog(parent),
      files_{std::move(book)},
      sheet_(new QComboBox),
      tabs_(new QTabWidget),
      stops_(new ColumnGrid("stopColumns", stopFields())),
      vehicles_(new ColumnGrid("vehicleColumns", vehicleFields())),
      form_(new ImportForm),
      preview_(new StopsPreview),
      world_(new WorldLocator),
      place_(plainLabel()),
      verdict_(heading({})),
      findings_(new QPlainTextEdit) {
    setWindowTitle(tr("Open %1").arg(QFileInfo(qt(files_.main->file)).fileName()));
    tabs_->addTab(stops_, tr("Stops"));
    tabs_->addTab(vehicles_, tr("Vehicles"));
    tabs_->setTabBarAutoHide(true);
    verdict_->setObjectName("importVerdict");
    findings_->setObjectName("importFindings");
    findings_->setAccessibleName(tr("Errors and notices"));
    findings_->setReadOnly(true);
    findings_->setTabChangesFocus(true);
    findings_->setFixedHeight(5 * fontMetrics().lineSpacing());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    open_ = buttons->button(QDialogButtonBox::Open);
    open_->setObjectName("importOpen");

    auto* middle = new QHBoxLayout;
    middle->addWidget(form_);
    middle->addWidget(preview_, 1);
    middle->addWidget(createLocator());
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(verdict_, 1);
    bottom->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(createTop());
    layout->addWidget(tabs_, 1);
    layout->addLayout(middle, 1);
    layout->addWidget(findings_);
    layout->addLayout(bottom);
    resize(QSize(1150, 760).boundedTo(screen()->availableSize() * 0.9));

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    for (const auto& [grid, choices] : {std::pair(stops_, &options_.stopColumns),
                                        std::pair(vehicles_, &options_.vehicleColumns)}) {
        connect(grid, &ColumnGrid::chosen, this, [this, grid = grid, choices = choices] {
            *choices = grid->choices();
            readAgain();
        });
    }
    connect(form_, &ImportForm::optionsChanged, this, &ImportDialog::readAgain);
    connect(form_, &ImportForm::overridesChanged, this, &ImportDialog::showFindings);
    connect(form_, &ImportForm::fileWanted, this, &ImportDialog::chooseFile);
    connect(form_, &ImportForm::fileRemoved, this,
            [this](ImportForm::Companion companion) { setFile(companion, nullptr); });
    for (const Worker* worker : {&fileReader_, &importer_}) {
        connect(worker, &Worker::failed, this, [this](const QString& message) {
            fileFault_ = message;
            showFindings();
        });
    }
    readAgain();
}

Instance ImportDialog::instance() const {
    return withOverrides(import_->instance, form_->overrides());
}

QLayout* ImportDialog::createTop() {
    auto* row = new QHBoxLayout;
    row->addWidget(plainLabel(tr("Check what each column is read as. The others go along to the "
                                 "exports and the route sheets.")),
                   1);
    auto* label = new QLabel(tr("&Sheet with the stops"));
    label->setBuddy(sheet_);
    sheet_->setObjectName("stopsSheet");
    for (const Sheet& sheet : files_.main->sheets) {
        sheet_->addItem(qt(sheet.name));
    }
    for (QWidget* widget : std::initializer_list<QWidget*>{label, sheet_}) {
        row->addWidget(widget);
        if (sheet_->count() < 2) {
            widget->hide();
        }
    }
    connect(sheet_, &QComboBox::textActivated, this, [this](const QString& name) {
        options_.sheet = name.toStdString();
        options_.stopColumns.clear();
        readAgain();
    });
    return row;
}

QWidget* ImportDialog::createLocator() {
    auto* swap = new QPushButton(tr("S&wap latitude and longitude"));
    swap->setObjectName("swapLatLon");
    swap->setAutoDefault(false);
    connect(swap, &QPushButton::clicked, this, &ImportDialog::swapLatitudeAndLongitude);
    place_->setObjectName("importPlace");
    locator_ = new QWidget;
    locator_->setFixedWidth(world_->width());
    auto* column = new QVBoxLayout(locator_);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(world_);
    column->addWidget(place_);
    column->addWidget(swap);
    column->addStretch();
    return locator_;
}

void ImportDialog::chooseFile(ImportForm::Companion companion) {
    const QString path = QFileDialog::getOpenFileName(
        this, companion == ImportForm::Fleet ? tr("The table of vehicles") : tr("The matrix"),
        QFileInfo(qt(files_.main->file)).absolutePath());
    if (!path.isEmpty()) {
        fileReader_.start(
            [this, path, companion](const std::stop_token&, const Worker::Deliver& deliver) {
                deliver([this, companion, book = readBook(nativePath(path))] {
                    setFile(companion, book);
                });
            });
    }
}

void ImportDialog::setFile(ImportForm::Companion companion, SharedBook book) {
    if (companion == ImportForm::Fleet) {
        options_.vehicleColumns.clear();
    }
    *std::array{&files_.fleet, &files_.distances, &files_.times}[companion] = std::move(book);
    readAgain();
}

void ImportDialog::swapLatitudeAndLongitude() {
    ColumnChoices& choices = options_.stopColumns = stops_->choices();
    std::swap(choices[Field::Lat], choices[Field::Lon]);
    std::swap(choices[Field::LatLon], choices[Field::LonLat]);
    readAgain();
}

void ImportDialog::readAgain() {
    form_->store(options_);
    fileFault_.clear();
    isReading_ = true;
    open_->setEnabled(false);
    importer_.abandon();
    importer_.start([this, files = files_, options = options_](const std::stop_token& stop,
                                                               const Worker::Deliver& deliver) {
        if (stop.stop_requested()) {
            return;
        }
        const auto import = std::make_shared<const Import>(importTables(files, options));
        const Instance& read = import->instance;
        const bool canBeDrawn =
            !read.nodes.empty() && (read.hasCoordinates || import->findings.faultCount() == 0);
        deliver([this, import, layout = canBeDrawn ? layoutOf(read) : Layout()] {
            import_ = import;
            isReading_ = false;
            present(layout);
        });
    });
}

void ImportDialog::present(const Layout& layout) {
    const Instance& read = import_->instance;
    stops_->setTable(import_->stops ? &*import_->stops : nullptr);
    vehicles_->setTable(import_->vehicles ? &*import_->vehicles : nullptr);
    tabs_->setTabVisible(1, import_->vehicles.has_value());
    if (import_->stops) {
        sheet_->setCurrentText(qt(import_->stops->sheet->name));
    }
    form_->follow(*import_, read);
    preview_->present({import_, &read}, layout);
    locator_->setVisible(read.isGeographic());
    world_->setVisible(!read.nodes.empty());
    place_->clear();
    if (!read.nodes.empty()) {
        std::vector<Point> places;
        std::ranges::transform(read.nodes, std::back_inserter(places), &Node::position);
        const Point middle = Projection(places).centre();
        world_->locate(middle);
        place_->setText(tr("The stops lie around %1.").arg(WorldLocator::nameOf(middle)));
    }
    showFindings();
}

void ImportDialog::showFindings() {
    if (!import_) {
        return;
    }
    const Findings& found = import_->findings;
    // The folder is known, and would push the cause out of sight.
    const QString folder = QFileInfo(qt(files_.main->file)).path() + '/';
    QStringList lines(fileFault_.isEmpty() ? 0 : 1, tr("Error: %1").arg(fileFault_));
    const auto addAll = [&](const QString& pattern, const std::vector<std::string>& texts) {
        for (const std::string& text : texts) {
            lines << pattern.arg(qt(text).mid(qt(text).startsWith(folder) ? folder.size() : 0));
        }
    };
    addAll(tr("Error: %1"), found.faults());
    addAll(tr("Note: %1"), found.notices);
    findings_->setPlainText(lines.join('\n'));
    findings_->setVisible(!lines.isEmpty());

    const Instance& read = import_->instance;
    const bool isReady = found.faultCount() == 0 && !form_->awaitsCapacity();
    verdict_->setText(
        found.faultCount() > 0
            ? tr("%1 to mend, here or in the file.").arg(countOf(found.faultCount(), "error"))
        : !isReady ? tr("Enter how much a vehicle holds. The stops need %1 in all.")
                         .arg(qt(formatLoad(read, read.totalDemand())))
                   : tr("Ready: %1.").arg(describeSize(read)));
    QPalette colours = palette();
    colours.setColor(QPalette::WindowText, isReady ? goodColour(colours) : faultColour(colours));
    verdict_->setPalette(colours);
    open_->setEnabled(isReady && !isReading_);
}

} // namespace paretour::ui
