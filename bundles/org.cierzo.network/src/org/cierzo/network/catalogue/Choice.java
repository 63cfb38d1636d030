package org.cierzo.network.catalogue;

/** So many equal items in parallel. */
public record Choice(Equipment item, int units) {
    public String name() {
        return (units > 1 ? units + " × " : "") + item.name();
    }

    public double capacityKw() {
        return units * item.capacityKw();
    }

    public double price() {
        return units * item.price();
    }

    /** The mean loss, from the mean of the squared power. */
    public double lossKw(double squareKw2) {
        return item.lossPerKw() * squareKw2 / units + units * item.idleLossKw();
    }

    /** Allows for rounding, since a catalogue may rate an item for exactly this power. */
    public boolean carries(double loadKw) {
        return loadKw <= capacityKw() * (1 + 1e-9);
    }
}
