import java.nio.file.Path;
import java.time.Duration;

/** Warms the sample up, notes its levels, loads it, and checks what is left. See soak.sh. */
final class Soak {

    private static final Duration ORDER_TIMEOUT = Duration.ofMillis(500);

    /** Idle pool threads end after a minute. */
    private static final int SECONDS_TO_SETTLE = 75;

    /** A rare mix of route, status and exception may first occur after the warm-up. A leak grows with the requests. */
    private static final int SPARE_METERS = 5;

    private static final int SPARE_THREADS = 3;
    private static final double SPARE_HEAP = 0.10;

    private boolean failed;

    public static void main(String[] args) throws Exception {
        Soak soak = new Soak();
        try (Database database = new Database();
                Service service = new Service(args[1], 256, database.url(), ORDER_TIMEOUT, Path.of(args[2]))) {
            soak.run(Duration.ofSeconds(Long.parseLong(args[0])), database, service);
        }
        System.out.println(soak.failed ? "FAILED. The service's warnings are in " + args[2] : "PASSED");
        System.exit(soak.failed ? 1 : 0);
    }

    private void run(Duration length, Database database, Service service) throws Exception {
        System.out.printf(
                "Java %s, %s threads, %d s of load%n",
                Runtime.version(), Service.VIRTUAL_THREADS ? "virtual" : "platform", length.toSeconds());
        database.fillStock();
        long goods = database.stockPlusOrdered();
        Traffic traffic = new Traffic(service.port(), database, ORDER_TIMEOUT);

        traffic.run(Duration.ofSeconds(Math.max(15, length.toSeconds() / 10)));
        settle(service, Long.MAX_VALUE);
        long threads = service.threads();
        long meters = service.meters();
        long heap = service.liveHeap();
        traffic.run(length);
        settle(service, threads + SPARE_THREADS);

        System.out.println("Requests, with the warm-up: " + traffic.summary());
        check(traffic.coveredEverything(), "orders, changes, invalid bodies, fan-outs, streams, timeouts and hang-ups all occurred");
        check(traffic.surprises().isEmpty(), "unexpected answers: " + traffic.surprises());
        same("requests that the service counts as 500", 0, service.sum("http_server_requests_seconds_count", "status=\"500\""));
        long droppedExports = service.sum("fp_effect_seconds_count", "name=\"exportOrders\",outcome=\"cancelled\"");
        same("other runs than exports that were cancelled", 0, service.sum("fp_effect_seconds_count", "outcome=\"cancelled\"") - droppedExports);
        same("stock plus ordered quantities", goods, database.stockPlusOrdered());
        same("orders stored, against those confirmed", traffic.confirmedOrders(), database.ordersOf(Traffic.CUSTOMER));
        if (!Service.VIRTUAL_THREADS) {
            same("runs that wait for a thread", 0, service.sum("executor_queued_tasks", "fpExecutor"));
            same("busy threads for effects", 0, service.sum("executor_active_threads", "fpExecutor"));
        }
        same("connections in use", 0, service.connectionsInUse());
        level("threads", threads, service.threads(), SPARE_THREADS);
        level("meters", meters, service.meters(), SPARE_METERS);
        level("KB of heap after a collection", heap / 1024, service.liveHeap() / 1024, (long) (heap / 1024 * SPARE_HEAP));
    }

    /** Requests whose clients hung up may still be running. */
    private static void settle(Service service, long threads) throws Exception {
        int seconds = 0;
        do {
            Thread.sleep(1000);
        } while (++seconds < SECONDS_TO_SETTLE && (service.connectionsInUse() > 0 || service.threads() > threads));
    }

    private void same(String what, long expected, long actual) {
        check(actual == expected, what + ": " + actual + ", expected " + expected);
    }

    private void level(String what, long before, long after, long spare) {
        check(after <= before + spare, what + ": " + before + " before, " + after + " after, at most " + (before + spare));
    }

    private void check(boolean holds, String what) {
        System.out.println((holds ? "ok      " : "FAILED  ") + what);
        failed |= !holds;
    }
}
