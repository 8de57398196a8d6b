-- Waits for a warning in the open file, applies its preferred fix, waits for the warning to go, and saves.
-- It prints the warning as JSON. Runs on Neovim 0.7 and later.
local TIMEOUT_MS = 120000

local function warnings()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.WARN })
end

local function main()
  local config = {
    name = 'structlens',
    cmd = { vim.env.NODE, vim.env.STRUCTLENS, 'lsp', '--stdio' },
    root_dir = vim.fn.getcwd(),
  }
  if vim.lsp.start then
    vim.lsp.start(config)
  else
    vim.lsp.buf_attach_client(0, vim.lsp.start_client(config))
  end
  assert(vim.wait(TIMEOUT_MS, function() return #warnings() > 0 end, 20), 'no warning came')
  local found = warnings()[1]

  -- Stands in for the user at the menu. An item is a pair up to Neovim 0.9, and a record after.
  vim.ui.select = function(items, _, choose)
    for _, item in ipairs(items) do
      if (item.action or item[2]).isPreferred then return choose(item) end
    end
  end
  vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
  vim.lsp.buf.code_action()
  assert(vim.wait(TIMEOUT_MS, function() return vim.bo.modified and #warnings() == 0 end, 20), 'the warning stayed')
  vim.cmd('silent write')
  io.stdout:write(vim.fn.json_encode({ code = found.code, line = found.lnum + 1 }))
end

local succeeded, problem = pcall(main)
if not succeeded then io.stderr:write(tostring(problem)) end
vim.cmd(succeeded and 'quitall!' or 'cquit')
