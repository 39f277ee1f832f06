package org.pbfj.kotlin.kernel

import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive
import kotlinx.serialization.json.jsonObject
import org.jetbrains.kotlinx.jupyter.EvalRequestData
import org.jetbrains.kotlinx.jupyter.api.DisplayResult
import org.jetbrains.kotlinx.jupyter.api.JupyterClientType
import org.jetbrains.kotlinx.jupyter.api.libraries.ExecutionHost
import org.jetbrains.kotlinx.jupyter.libraries.FallbackLibraryResolver
import org.jetbrains.kotlinx.jupyter.messaging.DisplayHandler
import org.jetbrains.kotlinx.jupyter.repl.creating.BaseReplFactory
import org.jetbrains.kotlinx.jupyter.repl.creating.MockJupyterConnection

/** The real kernel without its sockets. It is not embedded, so it isolates libraries as it does for users. */
class Kernel {
    class Output(
        val cell: Int,
        val value: Any?,
        private val shown: DisplayResult?,
    ) {
        operator fun get(mime: String) =
            (
                shown
                    ?.toJson(JsonObject(emptyMap()), null)
                    ?.get("data")
                    ?.jsonObject
                    ?.get(mime) as? JsonPrimitive
            )?.content
    }

    /** What cells displayed besides their results. */
    val displays = mutableListOf<Output>()

    private var cells = 0

    private val repl =
        object : BaseReplFactory() {
            override fun provideConnection() = MockJupyterConnection

            override fun provideScriptClasspath() = Jars.kernel

            override fun provideLibraryResolver() = FallbackLibraryResolver

            // Otherwise the kernel guesses its client from its parents' command lines, and logs them.
            override fun provideExplicitClientType() = JupyterClientType.KERNEL_TESTS

            override fun provideDisplayHandler() =
                object : DisplayHandler {
                    override fun handleDisplay(
                        value: Any,
                        host: ExecutionHost,
                        id: String?,
                    ) {
                        displays += Output(cells, value, value as? DisplayResult)
                    }

                    override fun handleUpdate(
                        value: Any,
                        host: ExecutionHost,
                        id: String?,
                    ) = handleDisplay(value, host, id)
                }
        }.createRepl()

    fun run(code: String) = repl.evalEx(EvalRequestData(Jars.locate(code), ++cells)).let { Output(cells, it.rawValue, it.displayValue) }
}
