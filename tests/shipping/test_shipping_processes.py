"""Threads, forks, signals and pickles."""

import pickle
import signal
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import msb
import numpy as np
import pytest
import threadpoolctl
from msb._base.runtime import execution
from shipping_cases import SABR, run_python

needs_openmp = pytest.mark.skipif(execution(2).thread_count == 1, reason="built without OpenMP")
needs_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs fork, timers and /proc")
SMALL = msb.Options(spot_nodes=32, factor_nodes=16, time_steps=4, required_share=0)


@needs_openmp
@needs_linux
def test_a_child_forked_after_a_calibration_runs_on_threads():
    code = """
        import os, signal
        def work():
            options = msb.Options(spot_nodes=32, factor_nodes=16, time_steps=4, required_share=0)
            fitted = msb.calibrate(model.surface, model.prior, threads=2, options=options)
            return fitted.simulate(1.0, paths=4096, threads=2).spot.sum()
        before = work()
        if os.fork() == 0:
            signal.alarm(60)  # a hung child must not outlive the test
            os._exit(0 if work() == before else 1)
        print(os.wait()[1], work() == before)
    """
    assert run_python(code, OMP_WAIT_POLICY="passive") == ["0", "True"]


@needs_openmp
@needs_linux
def test_the_threads_started_follow_omp_num_threads_and_threadpoolctl():
    code = """
        import os, threadpoolctl, time
        before = len(os.listdir("/proc/self/task"))
        def threads():
            time.sleep(0.25)  # a call that found the cores crowded works alone for up to 0.2 s
            model.simulate(1.0, paths=8192)
            return len(os.listdir("/proc/self/task")) - before + 1
        for limit in (1, 2):
            with threadpoolctl.threadpool_limits(limit, user_api="openmp"):
                print(threads())
        print(threads())
    """
    assert run_python(code, OMP_NUM_THREADS="3", OMP_WAIT_POLICY="passive") == ["1", "2", "3"]


def test_a_calibration_leaves_thread_limits_as_it_found_them():
    model = msb.load(SABR)
    with threadpoolctl.threadpool_limits(2):
        before = {pool["filepath"]: pool["num_threads"] for pool in threadpoolctl.threadpool_info()}
        msb.calibrate(model.surface, model.prior, threads=1, options=SMALL)
        after = {pool["filepath"]: pool["num_threads"] for pool in threadpoolctl.threadpool_info()}
    assert before.items() <= after.items()


def everything(model):
    return np.concatenate(
        [
            model.implied_vols(0.8, strikes=[90, 110]),
            model.simulate(1.0, paths=600, seed=3, threads=1).spot.ravel(),
            model.simulate(1.0, paths=600, seed=3, measure="prior_hedge", threads=1).weights,
            np.ravel(model.sde.coefficients(0.4, [0.0, 0.1], model.sde.factor0)),
            [msb.calibrate(model.surface, warm_start=model, threads=1, options=SMALL).entropy],
        ]
    )


def test_many_threads_get_what_one_does_from_a_model_with_cold_caches():
    alone, shared = everything(msb.load(SABR)), msb.load(SABR)
    with ThreadPoolExecutor(4) as pool:
        for found in pool.map(everything, [shared] * 4):
            np.testing.assert_array_equal(found, alone)


def test_a_used_model_and_its_surface_pickle():
    model = msb.load(SABR)
    wanted = everything(model)
    np.testing.assert_array_equal(everything(pickle.loads(pickle.dumps(model))), wanted)
    assert pickle.loads(pickle.dumps(model.surface)).to_dict() == model.surface.to_dict()


def solver_and_ones(model, steps):
    span = model.sde.spans[0]
    solver = msb.kernels.Solver(model.sde.dynamics, np.linspace(0, 1, steps), span.x.nodes, span.y.nodes, threads=1)
    return solver, np.ones(solver.shape)


def long_forward(model):
    solver, ones = solver_and_ones(model, 50_000)
    solver.forward(ones, substeps=64)


def long_tangents(model):
    solver, ones = solver_and_ones(model, 50_000)
    solver.tangents(ones[..., None] * np.ones(256))


LONG_CALLS = {
    "simulate": lambda model: model.simulate(1.0, paths=10**6, steps_per_year=5000, record=(), threads=1),
    "forward": long_forward,
    "tangents": long_tangents,
    "calibrate": lambda model: msb.calibrate(
        msb.samples.equity_surface(), threads=1, options=msb.Options(resolution=4)
    ),
}


@needs_linux
@pytest.mark.parametrize("name", LONG_CALLS)
def test_ctrl_c_stops_a_long_call_within_a_second(name):
    # Each call would take ten seconds or more. Processor time is used, since it ignores the machine's load.
    model, delay = msb.load(SABR), 0.3
    previous = signal.signal(signal.SIGPROF, signal.default_int_handler)
    start = time.thread_time()
    try:
        with pytest.raises(KeyboardInterrupt):
            signal.setitimer(signal.ITIMER_PROF, delay)
            LONG_CALLS[name](model)
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, previous)
    assert time.thread_time() - start < delay + 1
