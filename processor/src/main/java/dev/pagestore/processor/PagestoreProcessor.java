package dev.pagestore.processor;

import static java.util.Objects.requireNonNull;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.ClassName;
import dev.pagestore.processor.model.Names;
import dev.pagestore.processor.read.Constructors;
import dev.pagestore.processor.read.Placement;
import dev.pagestore.processor.read.Round;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Report;
import dev.pagestore.processor.report.Site;
import dev.pagestore.processor.track.BuildTool;
import dev.pagestore.processor.track.Tracker;
import dev.pagestore.processor.write.ProvenanceCode;
import dev.pagestore.processor.write.SourceFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Writes a store for each page and a {@code Stores} for each manifest.
 *
 * <p>A class is written as soon as all that it mentions is resolved. Errors wait for the last
 * round, because the first error ends the rounds, and with them the work on pages that wait for
 * another processor.
 */
@AutoService(Processor.class)
public final class PagestoreProcessor extends AbstractProcessor {
  private final Set<String> sources = new HashSet<>();
  private final Map<String, Set<ClassName>> stores = new HashMap<>();
  private final Map<String, String> written = new HashMap<>();
  private final Set<Job> waiting = new LinkedHashSet<>();
  private final Map<Job, Report> broken = new LinkedHashMap<>();

  /** What went wrong in writing, and so would not show on a second reading. */
  private final Map<Job, Failure> failures = new LinkedHashMap<>();

  private final ExtraRounds extraRounds = new ExtraRounds();

  private @Nullable Tracker tracker;
  private @Nullable SourceWriter writer;

  private record Failure(Mistake mistake, List<Object> details) {}

  /** Makes the processor; the compiler calls this. */
  public PagestoreProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    tracker = new Tracker(environment, sources);
    writer = new SourceWriter(environment.getFiler(), tracker.tool() == BuildTool.ECLIPSE);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("dev.pagestore.annotations.*", "dev.pagestore.web.widgets.*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings(
      "DoNotClaimAnnotations") // They are ours, and -Xlint warns if they go unclaimed.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment environment) {
    ElementFilter.typesIn(environment.getRootElements())
        .forEach(type -> sources.add(type.getQualifiedName().toString()));
    Map<Job, TypeElement> jobs = found(waiting);
    Set<Job> waited = Set.copyOf(waiting);
    waiting.clear();
    jobs.putAll(discover(annotations, environment));

    Round round = new Round(processingEnv, sources, stores, tracker());
    jobs.forEach((job, type) -> guarded(job, () -> accompany(job, type, round)));
    boolean last = extraRounds.startRound(environment);
    jobs.forEach(
        (job, type) -> {
          if (job.kind() == Job.Kind.PAGE
              && !waited.contains(job)
              && Constructors.mayChange(type)) {
            waiting.add(job);
          } else {
            guarded(job, () -> work(job, type, round, last));
          }
          if (waiting.contains(job)) {
            guarded(job, () -> extraRounds.request(type, processingEnv.getFiler()));
          }
        });
    if (environment.processingOver()) {
      tracker().finish();
      printErrors(round);
      if (tracker().tool() == BuildTool.ECLIPSE) {
        forget();
      }
    }
    return true;
  }

  private Tracker tracker() {
    return requireNonNull(tracker);
  }

  /** Eclipse's builder uses one processor for each of the compilations that make up a build. */
  private void forget() {
    sources.clear();
    stores.clear();
    written.clear();
    broken.clear();
    failures.clear();
    tracker = new Tracker(processingEnv, sources);
  }

  /** Writes the companion of a type that pages in other files may be made from. */
  private void accompany(Job job, TypeElement type, Round round) {
    TypeElement topLevel = job.kind() == Job.Kind.MEMBERS ? tracker().claimCompanion(type) : null;
    if (topLevel != null) {
      SourceFile companion =
          ProvenanceCode.companion(
              Tracker.companionOf(topLevel),
              topLevel.getSimpleName().toString(),
              tracker().ofCompanion(topLevel));
      write(job, topLevel, companion, round);
    }
  }

  private Map<Job, TypeElement> discover(
      Set<? extends TypeElement> annotations, RoundEnvironment environment) {
    Elements elements = processingEnv.getElementUtils();
    TypeElement[] wanted =
        annotations.stream()
            .filter(type -> !type.getSimpleName().contentEquals("Generated"))
            .toArray(TypeElement[]::new);
    Map<Job, TypeElement> jobs =
        new TreeMap<>(
            Comparator.comparing(Job::name).thenComparing(Job::kind).thenComparing(Job::module));
    for (Element element :
        wanted.length == 0 ? Set.<Element>of() : environment.getElementsAnnotatedWithAny(wanted)) {
      if (element instanceof TypeElement type) {
        if (Placement.has(type, "Page")) {
          jobs.put(Job.of(Job.Kind.PAGE, type, elements), type);
          ClassName store = Names.storeOf(ClassName.get(type));
          stores.computeIfAbsent(store.simpleName(), name -> new HashSet<>()).add(store);
        }
        if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
          jobs.put(Job.of(Job.Kind.MEMBERS, type, elements), type);
        }
        if (Placement.has(type, "Manifest")) {
          jobs.put(Job.of(Job.Kind.MANIFEST, type, elements), type);
        }
      } else if (element.getEnclosingElement() instanceof TypeElement owner) {
        jobs.put(Job.of(Job.Kind.MEMBERS, owner, elements), owner);
      }
    }
    return jobs;
  }

  private void work(Job job, TypeElement type, Round round, boolean last) {
    Job.Outcome outcome = job.run(round, type);
    if (outcome.report().hasUnresolved() && !last) {
      waiting.add(job);
      return;
    }
    if (!outcome.report().problems().isEmpty()) {
      broken.put(job, outcome.report());
    }
    if (outcome.source() != null) {
      write(job, type, outcome.source().get(), round);
    }
  }

  private void write(Job job, TypeElement origin, SourceFile file, Round round) {
    String name = file.qualifiedName();
    String rival = written.putIfAbsent(name, job.name());
    if (rival != null) {
      failures.put(
          job,
          new Failure(
              Mistake.CLASS_NAME_TAKEN, List.of(job.name(), name, "the class for " + rival)));
      return;
    }
    try {
      requireNonNull(writer).write(file, origin);
    } catch (SourceWriter.LockedException e) {
      failures.put(job, new Failure(Mistake.STALE_STORE, List.of(name, job.name())));
    } catch (IOException e) {
      TypeElement existing = round.find(name, origin);
      failures.put(
          job,
          existing != null && !Placement.has(existing, "Generated")
              ? new Failure(Mistake.CLASS_NAME_TAKEN, List.of(job.name(), name, "a class of yours"))
              : new Failure(Mistake.CANNOT_WRITE, List.of(name, String.valueOf(e.getMessage()))));
    }
  }

  /** Reads the broken types again, as only elements of this round have positions. */
  private void printErrors(Round round) {
    ErrorPrinter printer = new ErrorPrinter(processingEnv.getMessager(), tracker());
    found(broken.keySet())
        .forEach(
            (job, type) ->
                guarded(
                    job,
                    () -> {
                      Report report = job.run(round, type).report();
                      report.problems().forEach(problem -> printer.print(problem, type));
                      if (report.isClean() && !requireNonNull(broken.get(job)).isClean()) {
                        // What was missing came after the class was written without it, and the
                        // build must not pass.
                        requireNonNull(broken.get(job))
                            .problems()
                            .forEach(problem -> printer.printOn(type, problem));
                      }
                    }));
    found(failures.keySet())
        .forEach(
            (job, type) -> {
              Failure failure = requireNonNull(failures.get(job));
              Report report = new Report();
              report.add(Site.of(type), failure.mistake(), failure.details().toArray());
              report.problems().forEach(problem -> printer.print(problem, type));
            });
  }

  /** Keeps a fault of ours from hiding the errors of other pages, and says which page met it. */
  private void guarded(Job job, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      failures.put(
          job, new Failure(Mistake.PROCESSOR_FAULT, List.of(job.name(), trace.toString())));
    }
  }

  private Map<Job, TypeElement> found(Set<Job> jobs) {
    Map<Job, TypeElement> types = new LinkedHashMap<>();
    for (Job job : jobs) {
      types.put(job, requireNonNull(job.find(processingEnv.getElementUtils()), job.name()));
    }
    return types;
  }
}
