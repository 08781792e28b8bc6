#include "ui/panels/distance_form.h"

#include "ui/widgets/preferences.h"
#include "ui/widgets/sections.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QSlider>

namespace paretour::ui {

DistanceForm::DistanceForm(ViewState& viewState) {
    const std::array names{"stopsWeight", "arcsWeight", "toursWeight"};
    const std::array labels{tr("Which stops ride together"), tr("The legs driven"),
                            tr("Stops that change vehicle")};
    std::array<QSlider*, 3> sliders{};
    std::array<QLabel*, 3> shares{};
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->addWidget(headingLabel(tr("What counts as a difference")), 0, 0, 1, 3);
    for (int term = 0; term < 3; ++term) {
        sliders[term] = new QSlider(Qt::Horizontal);
        sliders[term]->setObjectName(names[term]);
        sliders[term]->setAccessibleName(labels[term]);
        sliders[term]->setRange(0, 100);
        sliders[term]->setValue(50);
        persistState(*sliders[term]);
        shares[term] = new QLabel;
        shares[term]->setMinimumWidth(fontMetrics().horizontalAdvance("100 %"));
        grid->addWidget(new QLabel(labels[term]), term + 1, 0);
        grid->addWidget(sliders[term], term + 1, 1);
        grid->addWidget(shares[term], term + 1, 2);
    }
    auto* matching = new QComboBox;
    matching->setObjectName("matching");
    matching->addItems({tr("Those that share most stops"), tr("Those with the same number")});
    persistState(*matching);
    grid->addWidget(new QLabel(tr("Routes of the same vehicle")), 4, 0);
    grid->addWidget(matching, 4, 1, 1, 2);

    const auto store = [&viewState, sliders, shares, matching] {
        const int total = sliders[0]->value() + sliders[1]->value() + sliders[2]->value();
        std::array<double, 3> weights{};
        for (int term = 0; term < 3; ++term) {
            weights[term] =
                total > 0 ? sliders[term]->value() / static_cast<double>(total) : 1.0 / 3;
            shares[term]->setText(QString("%1 %").arg(qRound(100 * weights[term])));
        }
        viewState.setDistanceRule(
            {{weights[0], weights[1], weights[2]}, matchingNames[matching->currentIndex()].value});
    };
    for (const QSlider* slider : sliders) {
        connect(slider, &QSlider::valueChanged, this, store);
    }
    connect(matching, &QComboBox::currentIndexChanged, this, store);
    store();
}

} // namespace paretour::ui
