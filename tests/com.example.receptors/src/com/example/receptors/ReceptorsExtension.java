package com.example.receptors;

import com.example.receptors.model.Receptors;
import com.example.receptors.model.ReceptorsPackage;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.extensions.ParkExtension;
import org.cierzo.core.snapshots.Snapshots;
import org.eclipse.emf.ecore.EClass;

/** The element: it tells Cierzo of the Ecore class, and copies it for the engines. */
public final class ReceptorsExtension implements ParkExtension<Receptors> {
    @Override
    public EClass type() {
        return ReceptorsPackage.Literals.RECEPTORS;
    }

    @Override
    public Record snapshot(Receptors model) {
        return new ReceptorData.All(model.getReceptors().stream()
                .map(each ->
                        new ReceptorData(each.getId(), Parks.label(each), Snapshots.position(each), each.getSetbackM()))
                .toList());
    }
}
