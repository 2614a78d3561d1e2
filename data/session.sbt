// Lets `migrate upgrade` ask one running sbt about a copy of a build. It is in the syntax that sbt 1.5 to 2 share.
// Answers are files of lines, whose fields are parted by tabs.
Global / commands ++= {
  val mailbox = new java.io.File(sys.props.getOrElse("migrate.mailbox", "."))

  def write(name: String, lines: Seq[Seq[String]]): Unit =
    IO.writeLines(new java.io.File(mailbox, name), lines.map(_.map(_.replaceAll("[\\t\\r\\n]", " ")).mkString("\t")))

  def attempt[T](state: State, key: TaskKey[T]): Either[String, T] =
    try Right(Project.extract(state).runTask(key, state)._2)
    catch {
      case failure: Incomplete => Left(Incomplete.allExceptions(failure).map(_.getMessage).mkString(" "))
      case scala.util.control.NonFatal(failure) => Left(failure.toString)
    }

  def describe(state: State, ref: ProjectRef, project: ResolvedProject, generates: Boolean): Seq[Seq[String]] = {
    val build = Project.extract(state)
    def pathOf(entry: Any): String = entry match {
      case file: java.io.File         => file.getAbsolutePath
      case file: xsbti.VirtualFileRef => build.get(ref / fileConverter).toPath(file).toAbsolutePath.toString
      case other                      => other.toString
    }
    val full = build.get(ref / scalaVersion)
    val binary = build.get(ref / scalaBinaryVersion)
    def suffixOf(cross: sbt.librarymanagement.CrossVersion, full: String, binary: String): String =
      CrossVersion(cross, full, binary).fold("")(_(""))
    val settings = Seq(
      Seq("module", ref.project, project.base.getAbsolutePath, full, build.get(ref / sbtPlugin).toString),
      Seq("suffix", suffixOf(build.get(ref / crossVersion), full, binary)),
      "cross" +: build.get(ref / crossScalaVersions)
    ) ++ project.dependencies.map(other => Seq("uses", other.project.project, other.configuration.getOrElse("compile"))) ++
      build.get(ref / libraryDependencies).map { library =>
        val suffix = suffixOf(library.crossVersion, "3.0.0", "3")
        Seq("library", library.organization, library.name, library.revision, suffix, library.configurations.getOrElse(""))
      }
    val failure = attempt(state, ref / update).left.toOption
    val configurations = (Seq(Compile, Test) ++ project.configurations).distinct.filter { each =>
      val folders = build.getOpt(ref / each / unmanagedSourceDirectories).getOrElse(Nil)
      val inherited = build.get(ref / Compile / unmanagedSourceDirectories) ++ build.get(ref / Test / unmanagedSourceDirectories)
      each == Compile || each == Test || folders.exists(folder => folder.isDirectory && !inherited.contains(folder))
    }
    val sets = configurations.flatMap { each =>
      def task[T](key: TaskKey[Seq[T]]): Seq[T] = if (failure.isEmpty) attempt(state, key).getOrElse(Nil) else Nil
      Seq(
        Seq("set", each.name, build.get(ref / each / classDirectory).getAbsolutePath),
        "folders" +: build.get(ref / each / unmanagedSourceDirectories).map(pathOf),
        "generated" +: (if (generates) task(ref / each / managedSources).map(pathOf) else Nil),
        "files" +: (if (generates) Nil else task(ref / each / sources).map(pathOf)),
        "classpath" +: task(ref / each / externalDependencyClasspath).map(entry => pathOf(entry.data)),
        "options" +: task(ref / each / compile / scalacOptions)
      )
    }
    val compiler = if (failure.isEmpty && binary == "3") attempt(state, ref / scalaInstance).toOption else None
    val compilerJars = compiler.map(each => (each.libraryJars ++ each.compilerJars).toSeq.map(pathOf).distinct)
    settings ++ failure.map(Seq("failure", _)) ++ compilerJars.map("compiler" +: _) ++ sets
  }

  val await = Command.args("migrateAwait", "<number> <verdict>") { (state, args) =>
    val number = args.headOption.fold(0)(_.toInt)
    println(s"\nmigrate-answer $number ${args.lift(1).getOrElse("ok")}")
    val request = new java.io.File(mailbox, s"request-${number + 1}")
    var (touched, silence) = (mailbox.lastModified, 0)
    while (!request.exists && mailbox.exists && silence < 1200) {
      Thread.sleep(100)
      silence = if (mailbox.lastModified == touched) silence + 1 else 0
      touched = mailbox.lastModified
    }
    if (!request.exists) state.exit(false)
    else
      state.copy(
        onFailure = Some(Exec(s"migrateAwait ${number + 1} failed", None)),
        remainingCommands = (IO.readLines(request) :+ s"migrateAwait ${number + 1} ok").map(Exec(_, None))
      )
  }

  val report = Command.args("migrateReport", "[generate]") { (state, args) =>
    val structure = Project.extract(state).structure
    val own = structure.allProjectRefs.filter(_.build == structure.root).sortBy(_.project)
    write("report", own.flatMap(ref => Project.getProject(ref, structure).toSeq.flatMap(describe(state, ref, _, args.nonEmpty))))
    state
  }

  val resolve = Command.command("migrateResolve") { state =>
    val root = Project.extract(state).structure.root
    val answers = IO.readLines(new java.io.File(mailbox, "wanted")).map(_.split("\t")).map { wanted =>
      val jars = attempt(state, ProjectRef(root, wanted(0)) / dependencyResolution).toOption.flatMap { resolver =>
        try resolver.retrieve(ModuleID(wanted(1), wanted(2), wanted(3)), None, mailbox, Logger.Null).toOption
        catch { case scala.util.control.NonFatal(_) => None }
      }
      jars.fold(Seq("missing"))("found" +: _.map(_.getAbsolutePath))
    }
    write("resolved", answers)
    state
  }

  Seq(await, report, resolve)
}
