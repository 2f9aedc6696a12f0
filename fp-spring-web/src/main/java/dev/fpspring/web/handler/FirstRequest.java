package dev.fpspring.web.handler;

import dev.fpspring.Internal;

/** The moment at which the pipeline is final. No event of the startup is late enough to be sure of that. */
@Internal
public final class FirstRequest {
    private final Iterable<PipelineExtension> extensions;
    private volatile boolean reached;

    public FirstRequest(Iterable<PipelineExtension> extensions) {
        this.extensions = extensions;
    }

    /** Each request calls it. Those that come with the first wait until the extensions are in place. */
    public void reach() {
        if (!reached) {
            synchronized (this) {
                if (!reached) {
                    extensions.forEach(PipelineExtension::reinstall);
                    reached = true;
                }
            }
        }
    }
}
