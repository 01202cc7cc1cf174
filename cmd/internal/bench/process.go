package main

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"time"
)

// timing is one run of a process.
type timing struct {
	seconds float64
	// megabytes is the peak memory, or 0 where the system does not tell.
	megabytes float64
	output    []byte
}

// measure runs a command on so many cores, or on all if that is 0. Without
// taskset, the limit binds only Go and NumPy.
func measure(cores int, args ...string) (timing, error) { return measureFrom(0, cores, args...) }

func measureFrom(firstCore, cores int, args ...string) (timing, error) {
	environment := os.Environ()
	if _, err := exec.LookPath("taskset"); cores > 0 && err == nil {
		args = append([]string{"taskset", "-c", fmt.Sprintf("%d-%d", firstCore, firstCore+cores-1)}, args...)
	} else if cores > 0 {
		environment = append(environment, "GOMAXPROCS="+strconv.Itoa(cores), "OMP_NUM_THREADS="+strconv.Itoa(cores))
	}
	var stdout, stderr bytes.Buffer
	command := exec.Command(args[0], args[1:]...)
	command.Env, command.Stdout, command.Stderr = environment, &stdout, &stderr
	began := time.Now()
	if err := command.Run(); err != nil {
		return timing{}, fmt.Errorf("%s: %w: %s", strings.Join(args[:min(len(args), 6)], " "), err, stderr.Bytes())
	}
	return timing{time.Since(began).Seconds(), peakMemory(command.ProcessState), stdout.Bytes()}, nil
}

// medians runs the tasks in turn several times, so that a busy spell touches them
// all, and gives each one's median run.
func medians(rounds int, tasks ...func() (timing, error)) ([]timing, error) {
	runs := make([][]timing, len(tasks))
	for range rounds {
		for k, task := range tasks {
			t, err := task()
			if err != nil {
				return nil, err
			}
			runs[k] = append(runs[k], t)
		}
	}
	middle := make([]timing, len(tasks))
	for k := range runs {
		slices.SortFunc(runs[k], func(a, b timing) int { return cmp.Compare(a.seconds, b.seconds) })
		middle[k] = runs[k][rounds/2]
	}
	return middle, nil
}

// pythonWith finds a Python that has the modules, or gives "".
func pythonWith(modules string) string {
	for _, python := range []string{"python3", "/usr/bin/python3", "python"} {
		if exec.Command(python, "-c", "import "+modules).Run() == nil {
			return python
		}
	}
	return ""
}
