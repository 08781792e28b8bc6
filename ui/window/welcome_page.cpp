#include "ui/window/welcome_page.h"

#include "ui/document/samples.h"
#include "ui/style/text.h"
#include "ui/widgets/sections.h"

#include <QAction>
#include <QCommandLinkButton>
#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>

namespace paretour::ui {
namespace {

constexpr int columnWidth = 420;

} // namespace

WelcomePage::WelcomePage(const RecentFiles& recent, QAction* open, QAction* saveTemplate) {
    QLabel* title = headingLabel("Paretour");
    QFont large = title->font();
    large.setPointSizeF(large.pointSizeF() * 2.4);
    title->setFont(large);
    auto* openButton = new QCommandLinkButton(
        tr("&Open a file…"), tr("Your stops as a workbook or CSV, a benchmark file, or a project. "
                                "You can also drop one on this window."));
    auto* templateButton = new QCommandLinkButton(
        tr("Save a &template…"), tr("A workbook with example stops and vehicles, to type over."));
    connect(templateButton, &QPushButton::clicked, saveTemplate, &QAction::trigger);
    connect(openButton, &QPushButton::clicked, open, &QAction::trigger);

    auto* own = new QVBoxLayout;
    own->addWidget(headingLabel(tr("Your problems")));
    own->addWidget(openButton);
    own->addWidget(templateButton);
    auto* recentList = new QVBoxLayout;
    own->addLayout(recentList);
    own->addStretch();
    const auto listRecent = [this, recentList] {
        while (const std::unique_ptr<QLayoutItem> item{recentList->takeAt(0)}) {
            item->widget()->deleteLater();
        }
        for (const QString& path : RecentFiles::paths().mid(0, 4)) {
            const QFileInfo file(path);
            recentList->addWidget(entry(
                file.fileName(),
                fontMetrics().elidedText(file.path(), Qt::ElideLeft, columnWidth - 80), path));
        }
    };
    listRecent();
    connect(&recent, &RecentFiles::changed, this, listRecent);

    auto* builtIn = new QVBoxLayout;
    builtIn->addWidget(headingLabel(tr("Or try a sample")));
    for (const Sample& sample : samples()) {
        builtIn->addWidget(entry(sample.name, sample.description, sample.path));
    }
    builtIn->addStretch();

    auto* grid = new QGridLayout(this);
    grid->setHorizontalSpacing(30);
    grid->addWidget(title, 1, 1, 1, 2);
    grid->addWidget(plainLabel(tr("See what fairness to drivers, less waiting or fewer vehicles "
                                  "would cost, compare the plans, and export the one you pick.")),
                    2, 1, 1, 2);
    grid->setRowMinimumHeight(3, 16);
    grid->addLayout(own, 4, 1);
    grid->addLayout(builtIn, 4, 2);
    for (const int column : {1, 2}) {
        grid->setColumnMinimumWidth(column, columnWidth);
    }
    grid->setRowStretch(0, 1);
    grid->setRowStretch(5, 2);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(3, 1);
}

QWidget* WelcomePage::entry(const QString& title, const QString& detail, const QString& path) {
    auto* button = new QCommandLinkButton(withoutMnemonic(title), withoutMnemonic(detail));
    button->setObjectName(path);
    connect(button, &QPushButton::clicked, this, [this, path] { emit chosen(path); });
    return button;
}

} // namespace paretour::ui
