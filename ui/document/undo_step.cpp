#include "ui/document/undo_step.h"

#include <QUndoStack>

#include <map>
#include <unordered_map>
#include <utility>

namespace paretour::ui {
namespace {

/// For each node of `instance`, the index of the node with its id in `other`, or 0 without one.
std::vector<int> nodeIndicesIn(const Instance& other, const Instance& instance) {
    std::unordered_map<std::string_view, int> indexById;
    for (int index = 0; index < other.nodeCount(); ++index) {
        indexById.emplace(other.nodes[index].id, index);
    }
    std::vector<int> indices;
    indices.reserve(instance.nodes.size());
    for (const Node& node : instance.nodes) {
        const auto found = indexById.find(node.id);
        indices.push_back(found == indexById.end() ? 0 : found->second);
    }
    return indices;
}

/// Replaces one matrix by another in the immutable objects that keep it alive: an instance has the
/// matrix, a baseline has a copy of the instance, and a plan has its baseline. Each object is
/// copied only once, so pointers that were equal stay equal.
class MatrixSubstitution {
public:
    MatrixSubstitution(std::shared_ptr<const Matrix> Travel::* member,
                       std::shared_ptr<const Matrix> from, std::shared_ptr<const Matrix> to)
        : member_(member), from_(std::move(from)), to_(std::move(to)) {}

    [[nodiscard]] bool affects(const Instance& instance) const {
        return instance.travel.*member_ == from_;
    }

    void applyTo(std::shared_ptr<const Instance>& instance) {
        if (!affects(*instance)) {
            return;
        }
        std::shared_ptr<const Instance>& copy = instances_[instance];
        if (!copy) {
            Instance changed = *instance;
            changed.travel.*member_ = to_;
            copy = std::make_shared<const Instance>(std::move(changed));
        }
        instance = copy;
    }

    /// `instance` is the baseline's own, with the matrix already replaced.
    void applyTo(SharedBaseline& baseline, const Instance& instance) {
        if (!baseline) {
            return;
        }
        SharedBaseline& copy = baselines_[baseline];
        if (!copy) {
            copy = std::make_shared<const Baseline>(instance, baseline->source());
        }
        baseline = copy;
    }

    /// `instance` is the plan's own, with the matrix already replaced.
    void applyTo(SharedPlan& plan, const Instance& instance) {
        if (!plan->baseline) {
            return;
        }
        SharedPlan& copy = plans_[plan];
        if (!copy) {
            EvaluatedPlan changed = *plan;
            applyTo(changed.baseline, instance);
            copy = std::make_shared<const EvaluatedPlan>(std::move(changed));
        }
        plan = copy;
    }

private:
    std::shared_ptr<const Matrix> Travel::* member_;
    std::shared_ptr<const Matrix> from_;
    std::shared_ptr<const Matrix> to_;
    std::map<std::shared_ptr<const Instance>, std::shared_ptr<const Instance>> instances_;
    std::map<SharedBaseline, SharedBaseline> baselines_;
    std::map<SharedPlan, SharedPlan> plans_;
};

} // namespace

Document::UndoStep::UndoStep(const QString& undoText, Document& document, State before,
                             const Instance& after)
    : QUndoCommand(undoText), document_(&document), other_(std::move(before)) {
    packMatrices(after);
}

void Document::UndoStep::undo() {
    unpackMatrices();
    State next = std::exchange(other_, document_->state_);
    packMatrices(*next.project.instance);
    document_->setState(std::move(next));
}

void Document::UndoStep::redo() {
    // QUndoStack::push() calls redo() too, and that first call must do nothing.
    if (std::exchange(isPushed_, true)) {
        undo();
    }
}

void Document::UndoStep::packMatrices(const Instance& next) {
    for (StoredMatrix& stored : matrices_) {
        const Instance& instance = *other_.project.instance;
        const Matrix* const outgoing = (instance.travel.*stored.member).get();
        const Matrix* const incoming = (next.travel.*stored.member).get();
        // The document keeps the opened instance anyway, and recognises it by its address.
        const Matrix* const opened = (document_->opened_->travel.*stored.member).get();
        if (outgoing != nullptr && incoming != nullptr && outgoing != incoming &&
            outgoing != opened) {
            stored.patch.emplace(*outgoing, *incoming, nodeIndicesIn(next, instance));
            replaceMatrix(stored, std::make_shared<const Matrix>());
        }
    }
}

void Document::UndoStep::unpackMatrices() {
    for (StoredMatrix& stored : matrices_) {
        if (stored.patch) {
            const Matrix& current = *(document_->instance().travel.*stored.member);
            replaceMatrix(stored, std::make_shared<const Matrix>(stored.patch->appliedTo(current)));
            stored.patch.reset();
        }
    }
}

void Document::UndoStep::replaceMatrix(const StoredMatrix& stored,
                                       std::shared_ptr<const Matrix> replacement) {
    MatrixSubstitution substitution(stored.member, other_.project.instance->travel.*stored.member,
                                    std::move(replacement));
    const auto substituteIn = [&](State& state) {
        Project& project = state.project;
        if (!substitution.affects(*project.instance)) {
            return;
        }
        substitution.applyTo(project.instance);
        substitution.applyTo(state.base);
        substitution.applyTo(project.baseline, *project.instance);
        for (ProjectPlan& plan : project.plans) {
            substitution.applyTo(plan.shared, *project.instance);
        }
        for (SelectedPlan& selected : state.selection) {
            substitution.applyTo(selected.plan, *project.instance);
        }
    };
    // A step that is still being constructed is not on the stack yet.
    substituteIn(other_);
    const QUndoStack& stack = document_->undoStack_;
    for (int index = 0; index < stack.count(); ++index) {
        // QUndoStack gives only const access to the commands that it owns.
        if (auto* step = dynamic_cast<UndoStep*>(const_cast<QUndoCommand*>(stack.command(index)))) {
            substituteIn(step->other_);
        }
    }
}

} // namespace paretour::ui
