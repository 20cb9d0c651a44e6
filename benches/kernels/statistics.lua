local abs, min, max, floor = math.abs, math.min, math.max, math.floor

local function grid(size, ...)
  local array = {}
  for i = 1, size do array[i] = ... and grid(...) or 0 end
  return array
end

local function work()
  local visits = grid(5, 5, 3, 31)
  local state, sum = 1, 0
  for _ = 1, 120000 do
    state = (state * 75 + 74) % 65537
    local bins = visits[state % 5 + 1][floor(state / 5) % 5 + 1][floor(state / 25) % 3 + 1]
    local hit = floor(state / 75) % 31 + 1
    for bin = max(1, hit - 3), min(31, hit + 3) do
      bins[bin] = bins[bin] + 4 - abs(bin - hit)
    end
    local best = 16
    for bin = 1, #bins do
      if bins[bin] > bins[best] then best = bin end
    end
    sum = sum + best - 1
  end
  return sum
end
