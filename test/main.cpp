// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#define BOOST_TEST_MODULE network_diversion
#include <boost/test/unit_test.hpp>
