package dev.fpspring.web.handler;

import dev.fpspring.Internal;

/** A part of ours in a list of Spring's, which libraries and applications may still add to, replace or decorate. */
@Internal
public interface PipelineExtension {

    /** Takes its place again, around the list as it now is. It is called once, before the first request is handled. */
    void reinstall();
}
