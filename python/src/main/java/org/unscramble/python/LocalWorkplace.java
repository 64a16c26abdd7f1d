package org.unscramble.python;

import org.unscramble.env.InvalidInputException;
import org.unscramble.learning.config.Recipes;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.Solvers;
import org.unscramble.learning.evaluation.EvaluatedSolver;
import org.unscramble.learning.recipes.Workplace;
import org.unscramble.learning.rounds.Training;
import org.unscramble.learning.storage.FolderLock;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.Stage;
import org.unscramble.learning.tuning.TestBench;
import org.unscramble.network.cpu.Processor;
import org.unscramble.search.Budget;
import org.unscramble.search.devices.DeviceChoice;
import org.unscramble.search.endgame.Endgame;
import org.unscramble.search.solver.Assembly;
import org.unscramble.search.solver.Fallbacks;
import org.unscramble.search.solver.RowSolver;
import org.unscramble.search.solver.SearchRequest;
import org.unscramble.search.solver.Searches;
import org.unscramble.search.solver.Solver;

/** Does a recipe's work without Spark, in the same folders and with the same weights. */
record LocalWorkplace(SearchRequest request, Call call, FolderLock lock) implements Workplace {
    static final Recipes.Host HOST = new Recipes.Host() {
        @Override
        public Stage.EngineChoice engine(
                String asked, Settings settings, NetworkSettings network, DeviceChoice device) {
            if (asked.equals("dl4j")
                    || network.batchNorm()
                    || !network.architecture().isDense()) {
                throw new InvalidInputException("this needs the dl4j engine, which only the command line has");
            }
            return new Stage.EngineChoice("vector", Processor.description());
        }

        @Override
        public boolean isACluster(Settings settings) {
            return false;
        }
    };

    @Override
    public Training.Trained train(Stage stage, Location folder) {
        return new Training(stage, new LocalTrainers(stage, call, lock), folder, call).run();
    }

    @Override
    public TestBench benchOf(ModelSource source) {
        Searches usual = EvaluatedSolver.of(source, request, Solvers.ADVICE, call)
                .factory()
                .searches();
        return new TestBench(
                (search, cases) -> {
                    Assembly assembly = new Assembly(search, request.endgame(), Budget.NO_TIMEOUT, Solvers.ADVICE);
                    Searches searches =
                            new Searches(usual.puzzle(), assembly, usual.tables(), usual.guides(), usual.threads());
                    Solver solver = new Solver(
                            usual.puzzle(), searches::create, assembly.budget(1), Solvers.ADVICE, Fallbacks.NONE);
                    return call.solve(new RowSolver(source.puzzle(), solver, searches), cases, () -> {});
                },
                usual.assembly()
                        .endgame(usual.puzzle(), usual.tables())
                        .map(Endgame::depth)
                        .orElse(0));
    }

    @Override
    public void checkMayWrite() {
        lock.check();
    }
}
