package secco.bench;

import java.util.List;

/** In seconds. The CPU time is that of all threads, and of the processes that were waited for. */
record Time(double wall, double cpu) {
    static final Time NONE = new Time(0, 0);

    Time plus(Time other) {
        return new Time(wall + other.wall, cpu + other.cpu);
    }

    static Time median(List<Time> times) {
        return new Time(
                Spread.of(times.stream().map(Time::wall).toList()).median(),
                Spread.of(times.stream().map(Time::cpu).toList()).median());
    }

    @Override
    public String toString() {
        return "%.2f s (CPU %.2f s)".formatted(wall, cpu);
    }
}
