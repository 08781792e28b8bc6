#pragma once

#include "ui/document/table_choices.h"
#include "ui/document/worker.h"
#include "ui/import/import_form.h"

#include <QDialog>

class QLabel;
class QPlainTextEdit;
class QTabWidget;

namespace paretour {
struct Layout;
}

namespace paretour::ui {

class AddressReader;
class AddressReview;
class ColumnGrid;
class StopsPreview;
class WorldLocator;

/// Shows how a planner's tables are read, and reads them again after every change. It can be
/// accepted only once nothing is wrong or missing.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(const TableChoices& choices, QWidget* parent);

    /// Returns the result of the import, which is complete once the dialog has been accepted.
    [[nodiscard]] std::shared_ptr<const TableImport> import() const { return import_; }
    [[nodiscard]] TableChoices choices() const;
    [[nodiscard]] bool isReading() const;

private:
    /// A tab with one of the tables.
    struct Tab {
        ColumnGrid* grid;
        ColumnChoices TableOptions::* choices;
    };

    void addTabs();
    [[nodiscard]] QWidget* createButtons();
    void loadChoices(const TableChoices& choices);
    void loadSetup();
    void saveSetup();
    [[nodiscard]] QLayout* createTop();
    [[nodiscard]] QWidget* createLocator();
    void chooseFile(ImportForm::AuxiliaryFile file);
    void setFile(ImportForm::AuxiliaryFile file, SharedTableFile book);
    [[nodiscard]] QWidget* createMapRequest();
    void connectRoads();
    void chooseMap();
    void dropMap(const QString& fault);
    void swapLatitudeAndLongitude();
    /// Reads the tables after a change by the planner, which makes an earlier fault obsolete.
    void readAgain();
    void startImport();
    /// Chooses the extract that was used last if addresses need one, and returns whether it did.
    bool takeLastMap();
    void showAddresses();
    void showSelectedAddress();
    void showImport(const Layout& layout);
    void showFindings();

    TableFiles files_;
    TableOptions options_;
    std::shared_ptr<const TableImport> import_;
    bool isReading_ = false;
    bool isRemembered_;
    bool mayTakeLastMap_ = true; ///< It is false once the planner has chosen or removed a map.
    QString fileFault_;          ///< Why the file that was last chosen was not taken.

    QComboBox* sheet_;
    QTabWidget* tabs_;
    std::vector<Tab> tables_; ///< The stops, their customers, the depots and the vehicles.
    ImportForm* form_;
    AddressReader* addressReader_;
    AddressReview* review_;
    QWidget* mapRequest_ = nullptr;
    StopsPreview* preview_;
    WorldLocator* world_;
    QLabel* place_;
    QWidget* locator_ = nullptr;
    QLabel* summary_;
    QPlainTextEdit* findings_;
    QPushButton* open_ = nullptr;
    QPushButton* saveSetup_ = nullptr;
    Worker fileReader_;
    Worker importer_;
};

} // namespace paretour::ui
