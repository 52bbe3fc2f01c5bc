// Draws the figures, and marks the reader's place in the list of experiments.

for (const node of document.querySelectorAll(".live")) new Figure(node);

const places = new IntersectionObserver(
  (changes) => {
    for (const { target, isIntersecting } of changes) {
      document.querySelector(`nav a[href="#${target.id}"]`).classList.toggle("here", isIntersecting);
    }
  },
  { rootMargin: "-10% 0px -89% 0px" },
);
for (const section of document.querySelectorAll("section")) places.observe(section);

// The link under a table or a figure unfolds what it points to.
for (const link of document.querySelectorAll("footer a")) {
  link.onclick = () => {
    for (const fold of link.closest("section").querySelectorAll(".settings details")) fold.open = true;
  };
}
