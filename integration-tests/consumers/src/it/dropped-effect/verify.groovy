assert new File(basedir, 'build.log').text.contains('[CheckReturnValue] The result of `logEntryExit(...)` must be used')
