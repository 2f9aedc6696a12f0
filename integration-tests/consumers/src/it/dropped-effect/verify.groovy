assert new File(basedir, 'build.log').text.contains('[CheckReturnValue] The result of `logEntryExit(...)` must be used')
assert new File(basedir, 'build.log').text.contains('[DroppedEffect] This effect is dropped')
