package mountaintour.cli;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FileReader;
import java.io.FileWriter;
import java.io.RandomAccessFile;
import java.nio.file.FileSystemException;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.Formats;
import mountaintour.application.NamedTours;
import mountaintour.application.Plugin;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.SolveOptions;
import mountaintour.application.assemble.PendingCase;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("mountaintour");
  private static final String DOMAIN = "mountaintour.domain..";
  private static final String APPLICATION = "mountaintour.application..";
  private static final String FILE = "mountaintour.file..";
  private static final String CLI = "mountaintour.cli..";
  private static final String[] READERS = {
    "mountaintour.file.table..",
    "mountaintour.file.csv..",
    "mountaintour.file.xlsx..",
    "mountaintour.file.gtfs.."
  };

  @Test
  void theDomainUsesOnlyTheCoreOfTheJdk() {
    allowOnly(
        DOMAIN,
        "java.lang",
        "java.lang.invoke",
        "java.lang.runtime",
        "java.util",
        "java.util.function",
        "java.util.stream");
    noClasses()
        .that()
        .resideInAPackage(DOMAIN)
        .should()
        .dependOnClassesThat(belongToAnyOf(System.class, Thread.class, Runtime.class))
        .check(MAIN);
  }

  @Test
  void theApplicationKnowsNoFormatFileSystemOrInjection() {
    allowOnly(APPLICATION, DOMAIN, "java..", "org.slf4j");
    noClasses()
        .that()
        .resideInAPackage(APPLICATION)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("java.nio.file..", "java.nio.channels..", "java.net..")
                .and(
                    not(
                        JavaClass.Predicates.assignableTo(
                            FileSystemException.class))) // which Failures puts in words
                .or(
                    belongToAnyOf(
                        File.class,
                        FileInputStream.class,
                        FileOutputStream.class,
                        FileReader.class,
                        FileWriter.class,
                        RandomAccessFile.class)))
        .check(MAIN);
  }

  @Test
  void theFileAdaptersUseTheApplicationDaggerAndFormatLibraries() {
    allowOnly(
        FILE,
        DOMAIN,
        APPLICATION,
        "java..",
        "org.slf4j",
        "dagger..",
        "javax.inject",
        "com.fasterxml.jackson..",
        "de.siegmar.fastcsv..",
        "com.samskivert.mustache",
        "com.fasterxml.aalto..",
        "org.codehaus.stax2",
        "javax.xml.stream",
        "org.apache.commons.io..",
        "org.apache.commons.compress..");
  }

  @Test
  void onlyTheWiringKnowsTheFormatsAndTheJobStore() {
    allowOnly(
        CLI,
        DOMAIN,
        APPLICATION,
        FILE,
        "java..",
        "org.slf4j..",
        "dagger..",
        "javax.inject",
        "picocli",
        "ch.qos.logback..");
    noClasses()
        .that()
        .resideInAPackage(CLI)
        .and()
        .resideOutsideOfPackage("mountaintour.cli.wiring")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(FILE)
                .and(not(resideInAnyPackage("mountaintour.file.path", "mountaintour.file.text"))))
        .check(MAIN);
  }

  @Test
  void onlyTheCommandLineTouchesTheConsole() {
    noClasses()
        .that()
        .resideOutsideOfPackage(CLI)
        .should()
        .accessField(System.class, "in")
        .orShould()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .dependOnClassesThat(belongToAnyOf(java.io.Console.class, FileDescriptor.class))
        .check(MAIN);
  }

  @Test
  void theTableAndFeedReadersKnowNothingOfTheQuestion() {
    noClasses()
        .that()
        .resideInAnyPackage(READERS)
        .should()
        .dependOnClassesThat(
            belongToAnyOf(Question.class, SolveOptions.class, NamedTours.class)
                .or(
                    resideInAnyPackage("mountaintour.application.assemble")
                        .and(not(belongToAnyOf(PendingCase.class)))))
        .orShould()
        .accessTargetWhere(
            uses(ReadOptions.class, "question|base|start|transfer|emptyRuns|fleet|advice"))
        .orShould()
        .accessTargetWhere(uses(Selection.class, "per|within"))
        .check(MAIN);
  }

  @Test
  void theTopPackageOfTheApplicationHasOnlySupportedTypes() {
    classes()
        .that()
        .resideInAPackage("mountaintour.application")
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .check(MAIN);
  }

  @Test
  void noTwoClassesHaveOneName() {
    assertThat(
            MAIN.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void packagesFormNoCycle() {
    // The packages below take the application's values. Four of those are released API that leads
    // back to them: two name a port, and two are fronts of the assembler.
    slices()
        .matching("mountaintour.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            belongToAnyOf(Plugin.class, Formats.class, NamedTours.class, EmptyRunOptions.class),
            alwaysTrue())
        .check(MAIN);
  }

  private static void allowOnly(String module, String... packages) {
    classes()
        .that()
        .resideInAPackage(module)
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(packages).or(resideInAnyPackage(module, "org.jspecify..", "")))
        .check(MAIN);
  }

  private static DescribedPredicate<JavaAccess<?>> uses(Class<?> owner, String members) {
    return DescribedPredicate.describe(
        owner.getSimpleName() + "." + members,
        access ->
            access.getTargetOwner().isEquivalentTo(owner) && access.getName().matches(members));
  }
}
