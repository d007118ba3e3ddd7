document.documentElement.dataset.tides = "loaded";
