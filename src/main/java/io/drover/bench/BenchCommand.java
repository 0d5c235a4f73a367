package io.drover.bench;

import io.drover.bench.graph.GraphBenchCommand;
import picocli.CommandLine.Command;

/** The benchmarks, one subcommand each. */
@Command(
        description = "Measure the solvers and the fleet.",
        subcommands = {GraphBenchCommand.class})
public final class BenchCommand {}
