record Gauge(String harbour) {
    double height() {
        return 4.2;
    }
}
