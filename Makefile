# The dataset comes from Zenodo unless MEDLATIN_SOURCE names a zip, a folder or a URL.
# FLAGS is passed on to the command, as in: make FLAGS='--jobs 1'

MEDLATIN := node bin/medlatin.js
INSTALLED := node_modules/.package-lock.json

.PHONY: paper page demo audit methods robustness settled habits status test test-slow test-long lint bench build clean help

paper: build ## Rerun the paper and write reports/paper (the default)
	@$(MEDLATIN) run paper $(FLAGS)

page: build ## Write medlatin.html, the page that works in a browser
	@$(MEDLATIN) page $(FLAGS)

demo: build ## Run all stages on a small synthetic sample; needs no dataset
	@$(MEDLATIN) run demo $(FLAGS)

audit: build ## Add 20 document orders and the as-described protocol, in reports/audit
	@$(MEDLATIN) run audit $(FLAGS)

methods: build ## Run every method on both corpora and the disputed texts, in reports/methods
	@$(MEDLATIN) run methods $(FLAGS)

robustness: build ## Run the paper's verifier with equal data, levelled spelling, no leak and mended citations
	@$(MEDLATIN) run robustness $(FLAGS)

settled: build ## Judge 226 cases that scholars have settled, in reports/settled; downloads the Latin Library
	@$(MEDLATIN) run settled $(FLAGS)

habits: $(INSTALLED) ## Count the reference works and fit the close ratio and the seams again; FLAGS names the two archives of texts
	@node --import tsx scripts/count-reference.ts $(FLAGS)
	@node --import tsx scripts/fit-close-ratio.ts
	@node --import tsx scripts/fit-seams.ts $(FLAGS)

status: build ## Say what a run of the paper would compute, and why
	@$(MEDLATIN) status paper $(FLAGS)

test: $(INSTALLED) ## Run all but the slow tests; those that lack something are skipped
	@npm test --silent -- $(FLAGS)

test-slow: $(INSTALLED) ## Test rebuilding, random edits, every method, the page, exports, the dataset and Slurm
	@npm test --silent -- --slow $(FLAGS)

test-long: $(INSTALLED) ## Test installing and edits of the code, and repeat the whole paper and the fits; CI has no time for these
	@npm test --silent -- --long $(FLAGS)

lint: build ## Run ESLint, Prettier and the type checker
	@npm run --silent typecheck & types=$$!; npm run --silent lint; style=$$?; wait $$types && exit $$style

bench: $(INSTALLED) ## Time the paper against scikit-learn; needs the dataset and python3-sklearn
	@npm run --silent bench -- $(FLAGS)

build: $(INSTALLED) ## Install and compile whatever is out of date
	@npm run --silent build

clean: ## Delete artifacts/, reports/ and dist/; data/ is never touched
	rm -rf artifacts reports dist

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-12s%s\n", $$1, $$2 }' Makefile

$(INSTALLED): package-lock.json
	@node bin/check-node.js
	npm ci --include=dev --ignore-scripts --no-audit --no-fund >&2
	@touch $@
