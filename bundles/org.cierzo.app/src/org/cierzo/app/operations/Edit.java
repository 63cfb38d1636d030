package org.cierzo.app.operations;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * What a result changes in a park or a plant, as one undoable step.
 *
 * @param changedInputs names those inputs of the result that are no longer the same in a model, as in "the turbines"
 */
public record Edit<M>(String label, Consumer<M> change, Function<M, List<String>> changedInputs) {
    /** Puts all that a changed copy holds in the place of the model's content. It rests on the whole of the original. */
    public static <M extends EObject> Edit<M> replacing(String label, M original, M changed) {
        return new Edit<>(
                label,
                model -> replaceContent(model, EcoreUtil.copy(changed)),
                now -> EcoreUtil.equals(original, now) ? List.of() : List.of("the content"));
    }

    /** Moves all that another model holds into this one, in place of what it had. */
    public static <M extends EObject> void replaceContent(M model, M other) {
        for (EStructuralFeature feature : model.eClass().getEAllStructuralFeatures()) {
            model.eSet(feature, other.eGet(feature) instanceof List<?> list ? List.copyOf(list) : other.eGet(feature));
        }
    }

    /** Why the user must consent before it is applied to a model; empty if its inputs are as they were. */
    public Optional<String> caveat(M now) {
        return Optional.of(changedInputs.apply(now))
                .filter(names -> !names.isEmpty())
                .map(names -> "This result was found before a change to " + String.join(" and ", names));
    }
}
