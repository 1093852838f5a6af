package dev.fletch.benchmarks.generated;

/** A quaternion as a graphics library writes it out. */
public record Quaternion(double w, double x, double y, double z) {
    /** Returns Hamilton's product. */
    public Quaternion times(Quaternion b) {
        return new Quaternion(
                w * b.w - x * b.x - y * b.y - z * b.z,
                w * b.x + x * b.w + y * b.z - z * b.y,
                w * b.y - x * b.z + y * b.w + z * b.x,
                w * b.z + x * b.y - y * b.x + z * b.w);
    }
}
