#pragma once

#include "ui/document/document.h"
#include "ui/document/matrix_patch.h"

#include <QUndoCommand>

namespace paretour::ui {

/// One entry of the undo stack. It stores the document's state on the other side of a change, and
/// both undo and redo swap that state with the current one.
///
/// The stack keeps no travel matrix alive but those of the current state and of the opened file.
/// When a step takes a matrix out of use, it keeps a patch against the matrix that comes into use,
/// and every stored state that had the old matrix gets an empty placeholder instead. Those states
/// can only be reached by crossing this step again, which first rebuilds the matrix for them all.
class Document::UndoStep : public QUndoCommand {
public:
    /// `before` is the state that undo restores, and `after` is the instance that the change leads
    /// to. Pushing the step does not change the document; the caller does that.
    UndoStep(const QString& undoText, Document& document, State before, const Instance& after);

    void undo() override;
    void redo() override;

private:
    /// How one of an instance's matrices is stored.
    struct StoredMatrix {
        std::shared_ptr<const Matrix> Travel::* member = nullptr;
        std::optional<MatrixPatch> patch = {}; ///< Set while `other_` has a placeholder.
    };

    /// Replaces the matrices that `other_` does not share with `next` by patches and placeholders.
    void packMatrices(const Instance& next);
    /// Rebuilds the matrices of `other_` from those of the document's current instance.
    void unpackMatrices();
    /// Puts `replacement` in place of a matrix of `other_`, in every stored state that has it.
    void replaceMatrix(const StoredMatrix& stored, std::shared_ptr<const Matrix> replacement);

    Document* document_;
    State other_;
    std::array<StoredMatrix, 2> matrices_{{{&Travel::distances}, {&Travel::times}}};
    bool isPushed_ = false;
};

} // namespace paretour::ui
