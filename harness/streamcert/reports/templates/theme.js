const themeButton = document.getElementById("theme");
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

function otherTheme() {
  const theme = document.documentElement.dataset.theme ?? (systemIsDark.matches ? "dark" : "light");
  return theme === "dark" ? "light" : "dark";
}

function labelThemeButton() {
  themeButton.textContent = otherTheme() === "dark" ? "Dark" : "Light";
}

themeButton.addEventListener("click", () => {
  document.documentElement.dataset.theme = otherTheme();
  labelThemeButton();
});
systemIsDark.addEventListener("change", labelThemeButton);
labelThemeButton();
themeButton.hidden = false;
