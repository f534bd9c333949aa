# Every target sets up what it needs in .venv and build/. It takes Python 3.10 or later and GCC or Clang.
PYTHON ?= python3
VENV ?= .venv
BIN := $(abspath $(VENV))/bin
PIP := "$(BIN)/python" -m pip install --quiet --disable-pip-version-check
# Of the build's output, this keeps the counter of its steps.
STEPS := "$(BIN)/python" -uc 'import re, sys; [print(n, end="\r") for l in sys.stdin for n in re.findall(r"\[\d+/\d+\]", l)]; print()'
# A build for this machine alone saves a tenth of its time by leaving out kernels that the processor cannot run.
AVX512 := $(shell grep -qs avx512f /proc/cpuinfo || test ! -e /proc/cpuinfo && echo ON || echo OFF)
EDITABLE := --no-build-isolation --config-settings cmake.define.MSB_AVX512=$(AVX512) --editable
# Several processes share the cores, so a test has one thread unless it asks for more, and idle threads must sleep.
PYTEST := OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 OMP_WAIT_POLICY=passive "$(BIN)/python" -m pytest -q -n auto --maxprocesses 4 --dist loadfile

export PATH := $(BIN):$(PATH)
ifneq ($(shell command -v ccache),)
export CMAKE_CXX_COMPILER_LAUNCHER ?= ccache
export CCACHE_BASEDIR ?= $(CURDIR)/cpp
endif

NATIVE := CMakeLists.txt $(shell find cpp -type f -not -path 'cpp/third_party/*' -not -path 'cpp/tests/*')

.PHONY: demo test test-slow test-cpp docs pictures lint tidy wheel clean

demo: $(VENV)/installed  # calibrate a synthetic surface
	"$(BIN)/msb" demo

test: $(VENV)/extra-test  # the quick Python tests
	$(PYTEST)

test-slow: $(VENV)/extra-test  # the rest; those on real surfaces need MSB_SHARED, the folder that holds data/
	$(PYTEST) -m slow

test-cpp: $(VENV)/tools  # the C++ tests, and the example project against the installed package
	bash .ci/cpp static

docs: $(VENV)/site-tools  # the manual, in build/site
	"$(BIN)/python" -m mkdocs build

pictures: $(VENV)/extra-test  # the tutorial's, in docs/images
	bash .ci/pictures

lint: $(VENV)/checkers
	bash .ci/lint

tidy: $(VENV)/checkers
	bash .ci/tidy

wheel: $(VENV)/tools  # an sdist and a wheel in dist/
	$(PIP) build
	"$(BIN)/python" -m build

clean:
	rm -rf "$(VENV)" build dist wheelhouse

$(VENV)/tools:
	$(PYTHON) -m venv "$(VENV)"
	$(PIP) "scikit-build-core>=0.11" "pybind11>=2.13" cmake ninja
	touch $@

# An editable install: changes to Python apply at once, and changes to C++ at the next make.
$(VENV)/installed: $(VENV)/tools pyproject.toml $(NATIVE)
	@echo "Building msb. The first build takes about four minutes on one core, and less on more."
	@$(PIP) --verbose --verbose $(EDITABLE) . 2>&1 | tee "$(VENV)/build.log" | $(STEPS); \
	  grep -q "Successfully installed" "$(VENV)/build.log" || { tail -n 60 "$(VENV)/build.log"; exit 1; }
	touch $@

$(VENV)/extra-test: $(VENV)/installed
	$(PIP) $(EDITABLE) ".[test]"
	touch $@

$(VENV)/checkers: $(VENV)/extra-test .ci/requirements.txt
	$(PIP) -r .ci/requirements.txt
	touch $@

$(VENV)/site-tools: $(VENV)/extra-test docs/requirements.txt
	$(PIP) --no-compile -r docs/requirements.txt
	touch $@
