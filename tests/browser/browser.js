// How to start the system's Chromium. `./dev` finds it and sets CHROMIUM.

export const launchOptions = {
  executablePath: process.env.CHROMIUM,
  args: ["--disable-gpu", "--disable-quic"],
};
