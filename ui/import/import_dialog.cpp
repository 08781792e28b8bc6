#include "ui/import/import_dialog.h"

#include "solver/layout/projection.h"
#include "solver/text/quantities.h"
#include "ui/import/address_reader.h"
#include "ui/import/address_review.h"
#include "ui/import/column_grid.h"
#include "ui/import/roads_rows.h"
#include "ui/import/stops_preview.h"
#include "ui/import/world_locator.h"
#include "ui/style/colours.h"
#include "ui/style/text.h"
#include "ui/widgets/sections.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QFileDialog>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScreen>
#include <QTabBar>
#include <QTabWidget>
#include <QVBoxLayout>

namespace paretour::ui {
namespace {

/// Returns a lookup that throws Cancelled once its import is no longer wanted.
AddressLookup stoppable(const AddressLookup& lookup, const std::stop_token& stop) {
    if (!lookup) {
        return {};
    }
    return [lookup, progress = Progress{stop}](const std::string& address) {
        progress.report({}, 0);
        return lookup(address);
    };
}

} // namespace

ImportDialog::ImportDialog(const TableChoices& choices, QWidget* parent)
    : QDialog(parent),
      files_(choices.files),
      isRemembered_(choices.isRemembered),
      sheet_(new QComboBox),
      tabs_(new QTabWidget),
      form_(new ImportForm),
      addressReader_(new AddressReader),
      review_(new AddressReview),
      preview_(new StopsPreview),
      world_(new WorldLocator),
      place_(plainLabel()),
      summary_(headingLabel({})),
      findings_(new QPlainTextEdit) {
    setWindowTitle(tr("Open %1").arg(QFileInfo(qt(files_.main->file)).fileName()));
    addTabs();
    summary_->setObjectName("importVerdict");
    findings_->setObjectName("importFindings");
    findings_->setAccessibleName(tr("Errors, warnings and notes"));
    findings_->setReadOnly(true);
    findings_->setTabChangesFocus(true);

    auto* middle = new QHBoxLayout;
    middle->addWidget(form_);
    middle->addWidget(createMapRequest(), 1);
    middle->addWidget(preview_, 1);
    middle->addWidget(createLocator());
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(summary_, 1);
    bottom->addWidget(createButtons());
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(createTop());
    layout->addWidget(tabs_, 1);
    layout->addLayout(middle, 1);
    layout->addWidget(findings_);
    layout->addWidget(addressReader_);
    layout->addLayout(bottom);
    resize(QSize(1150, 760).boundedTo(screen()->availableSize() * 0.9));

    connect(form_, &ImportForm::optionsChanged, this, &ImportDialog::readAgain);
    connect(form_, &ImportForm::overridesChanged, this, &ImportDialog::showFindings);
    connect(form_, &ImportForm::fileWanted, this, &ImportDialog::chooseFile);
    connect(form_, &ImportForm::fileRemoved, this,
            [this](ImportForm::AuxiliaryFile file) { setFile(file, nullptr); });
    for (const Worker* worker : {&fileReader_, &importer_}) {
        connect(worker, &Worker::failed, this, [this](const QString& message) {
            fileFault_ = message;
            showFindings();
        });
    }
    connectRoads();
    loadChoices(choices);
}

TableChoices ImportDialog::choices() const {
    return {files_, options_, form_->overrides(), false, {}, form_->roads().source()};
}

bool ImportDialog::isReading() const {
    return isReading_ || addressReader_->isBusy();
}

void ImportDialog::addTabs() {
    const auto add = [&](const QString& label, const char* name, Fields fields,
                         ColumnChoices TableOptions::* choices) {
        const Tab tab = tables_.emplace_back(Tab{new ColumnGrid(name, fields), choices});
        tabs_->addTab(tab.grid, label);
        connect(tab.grid, &ColumnGrid::chosen, this, [this, tab] {
            options_.*tab.choices = tab.grid->choices();
            readAgain();
        });
    };
    add(tr("Stops"), "stopColumns", stopFields(), &TableOptions::stopColumns);
    add(tr("Customers"), "placeColumns", stopFields(), &TableOptions::placeColumns);
    add(tr("Depots"), "depotColumns", stopFields(), &TableOptions::depotColumns);
    add(tr("Vehicles"), "vehicleColumns", vehicleFields(), &TableOptions::vehicleColumns);
    tabs_->setTabVisible(tabs_->addTab(review_, QString()), false);
}

QWidget* ImportDialog::createButtons() {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    open_ = buttons->button(QDialogButtonBox::Open);
    open_->setObjectName("importOpen");
    open_->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    const auto add = [&](const QString& text, const char* name, const auto& act) {
        QPushButton* button = buttons->addButton(text, QDialogButtonBox::ActionRole);
        button->setObjectName(name);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, act);
        return button;
    };
    add(tr("Start a&fresh"), "forgetChoices", [this] { loadChoices({{files_.main}}); })
        ->setToolTip(tr("Drops every choice but the positions that you picked, and reads the table "
                        "as it suggests"));
    add(tr("&Load a set-up…"), "loadSetup", [this] { loadSetup(); });
    saveSetup_ = add(tr("Save t&his set-up…"), "saveSetup", [this] { saveSetup(); });
    saveSetup_->setToolTip(
        tr("For another computer, or for paretour-cli --setup. This one remembers it anyway."));
    return buttons;
}

void ImportDialog::loadChoices(const TableChoices& choices) {
    files_ = choices.files;
    // The positions are those of all the planner's tables, so no set-up replaces them.
    std::map<std::string, Point> picks = std::move(options_.pickedPositions);
    options_ = choices.options;
    options_.pickedPositions.merge(picks);
    form_->roads().load(choices.roads);
    mayTakeLastMap_ = choices.fault.empty();
    isRemembered_ = choices.isRemembered;
    form_->load(choices.options, choices.overrides);
    readAgain();
    fileFault_ = qt(choices.fault);
}

void ImportDialog::loadSetup() {
    const QString path = QFileDialog::getOpenFileName(
        this, tr("Load a set-up"), QFileInfo(qt(files_.main->file)).absolutePath(),
        tr("Set-ups (*.json);;All files (*)"));
    if (!path.isEmpty()) {
        fileReader_.start([this, path, book = files_.main](const std::stop_token&,
                                                           const Worker::Deliver& deliver) {
            deliver([this, loaded = choicesFromSetup(book, paretour::loadSetup(nativePath(path)))] {
                loadChoices(loaded);
            });
        });
    }
}

void ImportDialog::saveSetup() {
    const Setup setup = choices().setup();
    const QString path = QFileDialog::getSaveFileName(
        this, tr("Save this set-up"),
        QFileInfo(qt(files_.main->file)).absoluteDir().filePath("setup.json"),
        tr("Set-ups (*.json)"));
    const auto isInput = [&](const SharedTableFile& book) {
        return QFileInfo(qt(book->file)) == QFileInfo(path);
    };
    if (std::ranges::any_of(files_.all(), isInput)) {
        fileFault_ = tr("%1 is one of the tables; choose another name for the set-up")
                         .arg(QFileInfo(path).fileName());
        showFindings();
    } else if (!path.isEmpty()) {
        fileReader_.start([setup, path](const std::stop_token&, const Worker::Deliver&) {
            paretour::saveSetup(setup, nativePath(path));
        });
    }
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

void ImportDialog::chooseFile(ImportForm::AuxiliaryFile file) {
    const QString path =
        QFileDialog::getOpenFileName(this,
                                     file == ImportForm::Fleet    ? tr("The table of vehicles")
                                     : file == ImportForm::Depots ? tr("The table of depots")
                                     : file == ImportForm::Places ? tr("The table of customers")
                                                                  : tr("The matrix"),
                                     QFileInfo(qt(files_.main->file)).absolutePath());
    if (!path.isEmpty()) {
        fileReader_.start([this, path, file](const std::stop_token&,
                                             const Worker::Deliver& deliver) {
            deliver([this, file, book = readTableFile(nativePath(path))] { setFile(file, book); });
        });
    }
}

void ImportDialog::setFile(ImportForm::AuxiliaryFile file, SharedTableFile book) {
    if (file == ImportForm::Fleet) {
        options_.vehicleColumns.clear();
    } else if (file == ImportForm::Depots) {
        options_.depotColumns.clear();
    } else if (file == ImportForm::Places) {
        options_.placeColumns.clear();
    }
    files_.*ImportForm::fileOf(file) = std::move(book);
    readAgain();
}

void ImportDialog::swapLatitudeAndLongitude() {
    // The tables usually come from one program, so the columns are swapped in all of them.
    for (const Tab& tab : tables_) {
        ColumnChoices choices = tab.grid->columnCount() > 0 ? tab.grid->choices() : ColumnChoices();
        for (const auto& [one, other] : {std::pair(Field::Lat, Field::Lon),
                                         {Field::LatLon, Field::LonLat},
                                         {Field::DepotLat, Field::DepotLon}}) {
            const auto isSet = [&](Field field) {
                return choices.contains(field) && !choices[field].empty();
            };
            if (isSet(one) || isSet(other)) {
                std::swap(choices[one], choices[other]);
                options_.*tab.choices = choices;
            }
        }
    }
    readAgain();
}

void ImportDialog::readAgain() {
    fileFault_.clear();
    startImport();
}

void ImportDialog::startImport() {
    form_->store(options_);
    addressReader_->setMap(form_->roads().source().map);
    isReading_ = true;
    open_->setEnabled(false);
    saveSetup_->setEnabled(false);
    importer_.abandon();
    importer_.start([this, files = files_, options = options_, lookup = addressReader_->lookup()](
                        const std::stop_token& stop, const Worker::Deliver& deliver) {
        if (stop.stop_requested()) {
            return;
        }
        const auto import = std::make_shared<const TableImport>(
            importTables(files, options, stoppable(lookup, stop)));
        const Instance& read = import->instance;
        const bool canBeDrawn =
            !read.nodes.empty() && (read.hasCoordinates || import->findings.faultCount() == 0);
        deliver([this, import, layout = canBeDrawn ? layoutOf(read) : Layout()] {
            import_ = import;
            isReading_ = false;
            if (!takeLastMap()) {
                showImport(layout);
            }
        });
    });
}

void ImportDialog::showImport(const Layout& layout) {
    const Instance& read = import_->instance;
    const TableSet& found = import_->tables;
    const auto pointerTo = [](const std::optional<Table>& table) {
        return table ? &*table : nullptr;
    };
    const std::array shown{pointerTo(found.stops), found.places(), pointerTo(found.depots),
                           pointerTo(found.vehicles)};
    for (int tab = 0; tab < std::ssize(shown); ++tab) {
        tables_[tab].grid->setTable(shown[tab]);
        tabs_->setTabVisible(tab, tab == 0 || shown[tab] != nullptr);
    }
    showAddresses();
    tabs_->tabBar()->setVisible(std::ranges::count(shown, nullptr) < 3 ||
                                tabs_->isTabVisible(tabs_->indexOf(review_)));
    if (found.stops) {
        sheet_->setCurrentText(qt(found.stops->sheet->name));
    }
    form_->showQuestionsFor(*import_, read);
    preview_->setStops({import_, &read}, layout,
                       addressReader_->isBusy() ? "" : form_->roads().source().map);
    showSelectedAddress();
    locator_->setVisible(read.isGeographic() && import_->addresses.empty());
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
    if (addressReader_->isBusy()) {
        findings_->hide();
        summary_->setText(tr("The addresses are located once the map has been read."));
        summary_->setPalette(palette());
        return;
    }
    const Findings& found = import_->findings;
    const Instance& read = import_->instance;
    const bool isReady = found.faultCount() == 0 && !form_->awaitsCapacity();
    QStringList lines(fileFault_.isEmpty() ? 0 : 1, tr("Error: %1").arg(fileFault_));
    const auto addAll = [&](const QString& pattern, const std::vector<std::string>& texts) {
        for (const std::string& text : texts) {
            // The folder is left out of file names, because it would push the cause out of sight.
            lines << pattern.arg(qt(files_.withoutFolder(text)));
        }
    };
    addAll(tr("Error: %1"), found.faults());
    const std::vector<std::string> warnings =
        isReady ? warningsOf(*import_, form_->overrides(), options_) : found.warnings;
    addAll(tr("Warning: %1"), warnings);
    if (isRemembered_) {
        lines << tr(
            "Note: the choices are those that you made for the last table with these titles");
    }
    addAll(tr("Note: %1"), found.notices);
    findings_->setPlainText(lines.join('\n'));
    findings_->setVisible(!lines.isEmpty());
    const int mostLines = import_->addresses.empty() ? 9 : 5; // Their tab and the map need room.
    findings_->setFixedHeight(std::clamp(static_cast<int>(lines.size()) + 2, 5, mostLines) *
                              fontMetrics().lineSpacing());

    summary_->setText(
        found.faultCount() > 0
            ? tr("%1 to mend, here or in the file.").arg(countOf(found.faultCount(), "error"))
        : !isReady ? tr("Enter how much a vehicle holds. The stops need %1 in all.")
                         .arg(qt(formatLoad(read.units, read.totalDemand())))
        : !fileFault_.isEmpty()
            ? tr("Ready: %1. Read the error above first.").arg(describeSize(read))
        : warnings.empty()
            ? tr("Ready: %1.").arg(describeSize(read))
            : tr("Ready: %1. Read the %2 above first.")
                  .arg(describeSize(read),
                       warnings.size() > 1 ? countOf(warnings.size(), "warning") : tr("warning")));
    QPalette colours = palette();
    colours.setColor(QPalette::WindowText, !isReady || !fileFault_.isEmpty() ? faultColour(colours)
                                           : warnings.empty()                ? goodColour(colours)
                                                              : warningColour(colours));
    summary_->setPalette(colours);
    open_->setEnabled(isReady && !isReading_);
    saveSetup_->setEnabled(open_->isEnabled());
}

} // namespace paretour::ui
