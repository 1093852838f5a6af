package dev.fletch.examples.kotlin

import com.google.devtools.ksp.impl.KotlinSymbolProcessing
import com.google.devtools.ksp.processing.KSPJvmConfig
import com.google.devtools.ksp.processing.KSPLogger
import com.google.devtools.ksp.processing.SymbolProcessorProvider
import com.google.devtools.ksp.symbol.FileLocation
import com.google.devtools.ksp.symbol.KSNode
import dev.fletch.dsl.Fletch
import dev.fletch.engine.Limits
import java.io.ByteArrayOutputStream
import java.io.File
import java.io.PrintStream
import java.net.URLClassLoader
import java.util.ServiceLoader
import javax.tools.ToolProvider
import kotlin.reflect.KClass
import org.jspecify.annotations.NullMarked

/**
 * Runs KSP, the oldest Kotlin compiler that the DSL supports, and javac, as a user's build would.
 */
object Compilers {
    /** What KSP reported, and on which line of which file. */
    data class Message(val kind: String, val file: String, val line: Int, val text: String)

    // The build copies these. That compiler does not start on JDK 25, where the current one stands
    // in.
    private val old = File("target/old-kotlin")
    private val kotlinLoader =
        if (Runtime.version().feature() < 25) {
            isolated(old.listFiles()!!.asList())
        } else {
            Compilers::class.java.classLoader
        }
    private val libraries =
        listOf(Fletch::class, Limits::class, NullMarked::class).map(::home) +
            File(old, "kotlin-stdlib.jar")

    /** Returns the jar or the folder that holds a class. */
    fun home(type: KClass<*>): File = File(type.java.protectionDomain.codeSource.location.toURI())

    private fun classPath(vararg more: File) = (libraries + more).joinToString(File.pathSeparator)

    /** Writes Java sources to `java` and resources to `classes`, both under [folder]. */
    fun ksp(sources: List<File>, folder: File, vararg more: File): List<Message> {
        val config =
            KSPJvmConfig.Builder().apply {
                moduleName = "main"
                sourceRoots = sources.filter { it.extension != "java" }
                javaSourceRoots = sources.filter { it.extension == "java" }
                libraries = Compilers.libraries + more
                jdkHome = File(System.getProperty("java.home"))
                projectBaseDir = folder
                outputBaseDir = folder
                cachesDir = File(folder, "caches")
                classOutputDir = File(folder, "classes")
                resourceOutputDir = File(folder, "classes")
                kotlinOutputDir = File(folder, "kotlin")
                javaOutputDir = File(folder, "java")
                jvmTarget = "17"
                languageVersion = "2.0"
                apiVersion = "2.0"
            }
        val log = Log()
        val providers = ServiceLoader.load(SymbolProcessorProvider::class.java).toList()
        KotlinSymbolProcessing(config.build(), providers, log).execute()
        return log.messages
    }

    private class Log : KSPLogger {
        val messages = mutableListOf<Message>()

        private fun add(kind: String, text: String, node: KSNode?) {
            val place = node?.location as? FileLocation ?: FileLocation("", 0)
            messages += Message(kind, File(place.filePath).name, place.lineNumber, text)
        }

        override fun error(message: String, symbol: KSNode?) = add("error", message, symbol)

        override fun warn(message: String, symbol: KSNode?) = add("warning", message, symbol)

        override fun info(message: String, symbol: KSNode?) {}

        override fun logging(message: String, symbol: KSNode?) {}

        override fun exception(e: Throwable) = throw e
    }

    /** Returns what the Kotlin compiler said. */
    fun kotlinc(sources: List<File>, classes: File, vararg more: File): String {
        val options = listOf("-no-stdlib", "-no-reflect", "-jvm-target", "17", "-d", "$classes")
        val arguments = options + listOf("-cp", classPath(*more)) + sources.map(File::getPath)
        val compiler = kotlinLoader.loadClass("org.jetbrains.kotlin.cli.jvm.K2JVMCompiler")
        val said = ByteArrayOutputStream()
        compiler
            .getMethod("exec", PrintStream::class.java, Array<String>::class.java)
            .invoke(
                compiler.getConstructor().newInstance(),
                PrintStream(said, true),
                arguments.toTypedArray(),
            )
        return "$said"
    }

    /** Returns a loader of these classes and the libraries, and of nothing else. */
    fun loader(classes: File): URLClassLoader = isolated(libraries + classes)

    private fun isolated(path: List<File>) =
        URLClassLoader(
            path.map { it.toURI().toURL() }.toTypedArray(),
            ClassLoader.getPlatformClassLoader(),
        )

    /** Returns what javac said of the sources in a folder. */
    fun javac(sources: File, classes: File): String {
        val files = sources.walk().filter(File::isFile).map(File::getPath)
        val options =
            listOf("-proc:none", "-encoding", "UTF-8", "-d", "$classes", "-cp", classPath(classes))
        val said = ByteArrayOutputStream()
        ToolProvider.getSystemJavaCompiler()
            .run(null, said, said, *(options + files).toTypedArray())
        return "$said"
    }
}
