#include "ui/editing/move_preview_label.h"

#include "solver/model/descriptions.h"
#include "solver/model/objective_text.h"
#include "solver/model/plan_edits.h"
#include "ui/style/colours.h"
#include "ui/style/text.h"

namespace paretour::ui {

MovePreviewLabel::MovePreviewLabel(const Document& document, QWidget* parent)
    : QLabel(parent), document_(&document) {
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setMargin(8);
    setFrameShape(QFrame::Box);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setFixedWidth(38 * fontMetrics().horizontalAdvance('n'));
    hide();
    connect(&document.viewState(), &ViewState::movePreviewChanged, this,
            &MovePreviewLabel::refresh);
}

void MovePreviewLabel::refresh() {
    const ViewState::MovePreview& preview = document_->viewState().movePreview();
    setVisible(preview.result != nullptr);
    if (!preview.result) {
        return;
    }
    const Instance& instance = document_->instance();
    const Evaluation& after = preview.result->evaluation;
    const std::optional<int> route = routeServing(preview.result->plan, preview.stop);
    const QString target =
        route
            ? qt(vehicleName(instance.fleet[preview.result->plan.routes[*route].type].name, *route))
            : tr("no route");
    QString text =
        "<b>" +
        tr("Stop %1 → %2").arg(qt(instance.nodes[preview.stop].label()), target).toHtmlEscaped() +
        "</b><table width='100%'>";
    for (const Objective objective : document_->project().shownObjectives()) {
        text += QString("<tr><td>%1</td><td align='right'>%2</td><td align='right'>%3</td></tr>")
                    .arg(qt(infoOf(objective).label),
                         qt(formatWithUnit(instance, objective, after[objective])).toHtmlEscaped(),
                         qt(formatChange(objective, after[objective],
                                         preview.source->evaluation[objective])));
    }
    text += "</table>";
    std::vector<Violation> violations = after.violations;
    std::ranges::stable_partition(violations,
                                  [&](const Violation& one) { return one.route == route; });
    constexpr std::size_t most = 3;
    for (const Violation& violation : violations | std::views::take(most)) {
        text += QString("<div style='color:%1'>%2</div>")
                    .arg(faultColour(palette()).name(),
                         asSentence(describe(instance, violation)).toHtmlEscaped());
    }
    text += violations.empty() ? "<div>" + tr("Keeps every limit.") + "</div>"
            : violations.size() > most
                ? "<div>" + tr("And %1 more.").arg(violations.size() - most) + "</div>"
                : "";
    setText(text);
    resize(width(), heightForWidth(width()));
    const QPoint corner = parentWidget()->mapFromGlobal(preview.viewGeometry.topLeft());
    move(std::max(0, corner.x() - width() - 4),
         std::max(0, std::min(corner.y(), parentWidget()->height() - height())));
    raise();
}

} // namespace paretour::ui
