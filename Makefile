LINT := bin/golangci-lint-v2.15.0
APIDIFF := bin/apidiff
RELEASED := 99f7893
FUZZ := -run '^$$' -fuzztime 1m -fuzzminimizetime 1x -fuzz

.PHONY: build test race lint api fuzz bench web dist lint-page samples docs catalogues

build:
	go build -o bin/ ./cmd/sponsorbook

test:
	go test ./...

# -short leaves out the tests that drive other programs, measure memory or take many paths.
race:
	go test -race -short -timeout 30m ./...

lint: $(LINT)
	@unformatted=$$(gofmt -l cmd internal samples templates valuation workbook); test -z "$$unformatted" || { echo "gofmt: $$unformatted"; exit 1; }
	go vet ./...
	GOOS=windows go vet ./...
	GOOS=darwin go vet ./...
	GOOS=js GOARCH=wasm go vet ./workbook ./cmd/page
	$(LINT) run
	GOOS=windows $(LINT) run
	GOOS=js GOARCH=wasm $(LINT) run ./cmd/page
	GOOS=js GOARCH=wasm $(LINT) run --tests=false --disable unused ./workbook/internal/batch

# It needs: npm install --no-save --prefix .ci
lint-page:
	.ci/node_modules/.bin/eslint --config .ci/eslint.config.js cmd/page/script
	.ci/node_modules/.bin/tsc --project cmd/page/script

# The exported API of the latest release must stay compatible.
api: $(APIDIFF)
	rm -rf bin/released && mkdir bin/released && git archive $(RELEASED) | tar -x -C bin/released
	cd bin/released && ../../$(APIDIFF) -m -w ../released.api sponsorbook
	$(APIDIFF) -m -incompatible bin/released.api sponsorbook > bin/api-changes.txt
	@rm -rf bin/released; ! grep -v 'workbook.Version: value changed' bin/api-changes.txt

$(APIDIFF):
	GOBIN=$(CURDIR)/bin go install golang.org/x/exp/cmd/apidiff@v0.0.0-20261121134650-e1094eeca1b5

$(LINT):
	GOBIN=$(CURDIR)/bin go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
	mv bin/golangci-lint $@

fuzz:
	go test ./workbook/internal/input/meaning $(FUZZ) FuzzNumber
	go test ./workbook/internal/input/meaning $(FUZZ) FuzzDate
	go test ./workbook/internal/ooxml/xmlscan $(FUZZ) FuzzStream
	go test ./workbook/internal/ooxml/graft $(FUZZ) FuzzGraft

bench:
	go run ./cmd/internal/bench

web:
	go run ./cmd/internal/dist -page dist

dist:
	go run ./cmd/internal/dist dist

samples:
	go run ./samples/generate samples

docs:
	go test ./templates ./workbook -run "TestTheReferencePage|TestEveryCode" -update

catalogues:
	go test ./cmd/sponsorbook -run TestEachCatalogue -update
