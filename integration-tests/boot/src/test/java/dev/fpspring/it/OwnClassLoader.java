package dev.fpspring.it;

import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** Runs a program as another class loader sees it. */
public final class OwnClassLoader {

    private OwnClassLoader() {}

    public static Object call(ClassLoader loader, Class<? extends Callable<?>> program) throws Exception {
        FutureTask<?> main = new FutureTask<>((Callable<?>)
                loader.loadClass(program.getName()).getConstructor().newInstance());
        Thread thread = new Thread(main);
        thread.setContextClassLoader(loader);
        thread.start();
        return main.get(60, TimeUnit.SECONDS);
    }
}
