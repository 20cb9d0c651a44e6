-- Debugs RoboScript with the plug-in nvim-dap. Copy this file into the `after/plugin` folder of your configuration.

---@type table
local dap = require("dap")

dap.adapters.roboscript = { type = "executable", command = vim.g.roboscript_path or "roboscript", args = { "dap" } }

dap.configurations.roboscript = {
  { type = "roboscript", request = "launch", name = "Battle", program = "${file}", window = true },
  { type = "roboscript", request = "launch", name = "Battle without a window", program = "${file}" },
  { type = "roboscript", request = "launch", name = "main", program = "${file}", mode = "run" },
  { type = "roboscript", request = "launch", name = "Tests", program = "${file}", mode = "test" },
}
