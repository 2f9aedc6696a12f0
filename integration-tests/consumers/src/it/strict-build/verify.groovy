assert new File(basedir, 'build.log').text.contains('[DroppedEffect] This effect is dropped')
