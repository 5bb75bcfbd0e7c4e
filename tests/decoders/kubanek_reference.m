% The five steps of the baseline, written out plainly, as a check on the library.
1;

function R = response(ecog)
  bands = [5 15; 20 25; 75 115; 125 160; 160 175];
  hertz = (0:99)' * 10;
  starts = 0:50:rows(ecog) - 100;
  features = zeros(numel(starts), 6 * columns(ecog));
  for w = 1:numel(starts)
    window = double(ecog(starts(w) + (1:100), :));
    magnitude = abs(fft(window .* hamming(100, "periodic")));
    row = mean(window);
    for b = 1:5
      row = [row, mean(magnitude(hertz >= bands(b, 1) & hertz <= bands(b, 2), :), 1)];
    end
    features(w, :) = row;
  end
  padded = [features(1, :); features(1, :); features];
  R = [ones(rows(features), 1), padded(1:end-2, :), padded(2:end-1, :), padded(3:end, :)];
end

load input.mat
R = response(train_ecog);
weights = R \ train_glove(50 * (1:rows(R)) + 1, :);
coarse = response(test_ecog) * weights;
times = 50 * (1:rows(coarse));
predicted = zeros(rows(test_ecog), 5);
predicted(times(1) + 1:times(end) + 1, :) = spline(times, coarse', times(1):times(end))';
save -v7 result.mat predicted
